owls	N 2
see	V 1	N 1
''	'' 1
