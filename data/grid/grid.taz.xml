<?xml version="1.0" encoding="UTF-8"?>
<additional>
  <taz id="z0">
    <tazSource id="z0_n0" weight="1"/>
    <tazSink id="n0_z0" weight="1"/>
  </taz>
  <taz id="z1">
    <tazSource id="z1_n1" weight="1"/>
    <tazSink id="n1_z1" weight="1"/>
  </taz>
  <taz id="z2">
    <tazSource id="z2_n2" weight="1"/>
    <tazSink id="n2_z2" weight="1"/>
  </taz>
  <taz id="z3">
    <tazSource id="z3_n3" weight="1"/>
    <tazSink id="n3_z3" weight="1"/>
  </taz>
  <taz id="z4">
    <tazSource id="z4_n4" weight="1"/>
    <tazSink id="n4_z4" weight="1"/>
  </taz>
  <taz id="z5">
    <tazSource id="z5_n7" weight="1"/>
    <tazSink id="n7_z5" weight="1"/>
  </taz>
  <taz id="z6">
    <tazSource id="z6_n8" weight="1"/>
    <tazSink id="n8_z6" weight="1"/>
  </taz>
  <taz id="z7">
    <tazSource id="z7_n11" weight="1"/>
    <tazSink id="n11_z7" weight="1"/>
  </taz>
  <taz id="z8">
    <tazSource id="z8_n12" weight="1"/>
    <tazSink id="n12_z8" weight="1"/>
  </taz>
  <taz id="z9">
    <tazSource id="z9_n13" weight="1"/>
    <tazSink id="n13_z9" weight="1"/>
  </taz>
  <taz id="z10">
    <tazSource id="z10_n14" weight="1"/>
    <tazSink id="n14_z10" weight="1"/>
  </taz>
  <taz id="z11">
    <tazSource id="z11_n15" weight="1"/>
    <tazSink id="n15_z11" weight="1"/>
  </taz>
</additional>
