|SLD.data.version|1
a.asm|1||0|-1|-1|Z|pages.size:8192,pages.count:224,slots.count:8
a.asm|2||0|1|32768|L|hero,move,loop,+used
a.asm|3:1:5||0|1|32768|T|
a.asm|4||0|1|5|D|SIZE
