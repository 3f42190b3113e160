|SLD.data.version|1
next.pasmo|1||0|-1|-1|Z|pages.size:8192,pages.count:224,slots.count:8
next.pasmo|32||0|0|49152|L|,place_hero,
next.pasmo|33||0|0|49154|T|
next.pasmo|37||0|1|49152|L|,place_boss,
next.pasmo|38||0|1|49154|T|
