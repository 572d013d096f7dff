module example {
  requires dev.bimorph;

  exports example;
}
