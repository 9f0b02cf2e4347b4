the	det 1
owl	noun 1
saw	verb 3	noun 1
by	prep 1
old	adj 1
and	conj 1
