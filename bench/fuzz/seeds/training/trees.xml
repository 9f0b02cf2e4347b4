<?xml version="1.0" encoding="UTF-8"?>
<corpus><body>
<s id="s1"><graph root="n2">
  <terminals>
    <t id="t1" word="Heute" pos="ADV"/>
    <t id="t2" word="hören" pos="VVFIN"><secedge label="HD" idref="n1"/></t>
    <t id="t3" word="&amp;" pos="KON"/>
    <t id="t4" word="." pos="$."/>
  </terminals>
  <nonterminals>
    <nt id="n1" cat="VP"><edge label="MO" idref="t1"/><edge label="--" idref="t3"/></nt>
    <nt id="n2" cat="S"><edge label="OC" idref="n1"/><edge label="HD" idref="t2"/></nt>
  </nonterminals>
</graph></s>
</body></corpus>
