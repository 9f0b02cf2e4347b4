Jan name 1
Zoë name 2
zag V 3
zwemmen V 1
