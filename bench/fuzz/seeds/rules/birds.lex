owls	N^<NP> 9
café	N^<NP> 1
see	V 3	N^<NP> 1
New York	N^<NP> 2
