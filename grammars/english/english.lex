!	.^<S> 15	.^<FRAG> 1	.^<NP> 1	.^<PRN> 1
"	''^<S> 117	``^<NP> 104	''^<NP> 89	``^<S> 75	``^<VP> 60	''^<VP> 30	``^<PP> 20	''^<PP> 15	''^<PRN> 11	``^<PRN> 10	''^<FRAG> 9	''^<SINV> 6	``^<SBAR> 6	``^<SINV> 5	''^<ADJP> 4	''^<SBAR> 4	``^<ADJP> 4	``^<FRAG> 3	''^<ADVP> 2	''^<NX> 2	``^<NX> 2	''^<SQ> 1	``^<SQ> 1
#	SYM^<NP> 3
#1	CD^<NP> 1
#44	CD^<NP> 1
#IStandWithAhmed	NNP^<NP> 2
#istandwithahmed	NNP^<NP> 1
$	$^<NP> 4	$^<ADJP> 2	$^<QP> 1
%	NN^<NP> 10	NN^<ADJP> 2
&	CC^<NP> 35	CC^<UCP> 1
'	POS^<NP> 31	''^<NP> 15	``^<NP> 14	``^<VP> 8	''^<VP> 7	``^<PP> 5	''^<PP> 4	''^<S> 4	NNS^<NP> 2
'd	MD^<VP> 16	VBD^<VP> 1
'll	MD^<VP> 16
'm	VBP^<VP> 25
're	VBP^<VP> 29
's	POS^<NP> 287	VBZ^<VP> 142	PRP^<NP> 2	VBZ^<NP> 1	VBZ^<S> 1	VBZ^<SQ> 1
'scopes	NNS^<NP> 1
've	VBP^<VP> 16	VB^<VP> 1
(	-LRB-^<PRN> 409	-LRB-^<NP> 5	-LRB-^<S> 5	-LRB-^<VP> 3	-LRB-^<ADJP> 2	-LRB-^<FRAG> 2	-LRB-^<ADVP> 1
(a)	LS^<NP> 2
(b)	LS^<NP> 1	LS^<SQ> 1
(c)	LS^<NP> 2
(d)	LS^<NP> 1
)	-RRB-^<PRN> 407	-RRB-^<NP> 6	-RRB-^<S> 6	-RRB-^<FRAG> 2	-RRB-^<VP> 2	-RRB-^<ADJP> 1	-RRB-^<PP> 1
+	SYM^<NP> 7	SYM^<QP> 2	SYM^<PRN> 1
+1602275-4958	CD^<NP> 1
+1918584-4428	CD^<NP> 1
+4533330040	CD^<NP> 1
+4550981306	CD^<NP> 1
+4588304520	CD^<NP> 1
,	,^<NP> 1641	,^<S> 1250	,^<VP> 689	,^<PRN> 121	,^<SBAR> 43	,^<PP> 40	,^<FRAG> 39	,^<SQ> 25	,^<ADJP> 24	,^<NX> 12	,^<SBARQ> 9	,^<SINV> 9	,^<UCP> 9	,^<ADVP> 5	,^<INTJ> 2	,^<QP> 2	,^<NAC> 1	,^<RRC> 1
-	HYPH^<ADJP> 199	HYPH^<NP> 191	:^<NP> 18	SYM^<NP> 18	HYPH^<QP> 12	:^<S> 10	HYPH^<UCP> 10	:^<FRAG> 8	:^<PRN> 8	HYPH^<PRN> 8	HYPH^<ADVP> 7	HYPH^<VP> 7	SYM^<QP> 7	HYPH^<PP> 5	:^<ADJP> 4	HYPH^<S> 4	:^<VP> 3	:^<UCP> 2	HYPH^<NAC> 2	HYPH^<NX> 2	HYPH^<WHADJP> 2	HYPH^<FRAG> 1	HYPH^<INTJ> 1	HYPH^<WHNP> 1	HYPH^<X> 1	SYM^<ADJP> 1	SYM^<NAC> 1	SYM^<PP> 1	SYM^<S> 1
--	:^<S> 35	:^<NP> 10	:^<PRN> 7	:^<VP> 7	:^<PP> 5	:^<SBAR> 3	:^<FRAG> 2	:^<SQ> 2	:^<SBARQ> 1
.	.^<S> 2705	.^<NP> 162	.^<FRAG> 53	.^<INTJ> 31	.^<VP> 30	.^<SINV> 20	.^<ADJP> 8	.^<SBAR> 6	.^<ADVP> 3	.^<SBARQ> 3	.^<SQ> 2	.^<PP> 1	.^<PRN> 1
..	:^<S> 2	:^<NP> 1
...	:^<S> 10	:^<NP> 4	.^<S> 3	:^<VP> 3	:^<PRN> 2	:^<ADVP> 1	:^<FRAG> 1	:^<INTJ> 1	:^<PP> 1
.203	CD^<NP> 1
.227	CD^<QP> 1
.265	CD^<NP> 1
.292	CD^<NP> 1
.322	CD^<NP> 1
.324	CD^<NP> 1
.348	CD^<NP> 1
.432	CD^<NP> 1
/	SYM^<NP> 28	SYM^<ADJP> 4	SYM^<VP> 3	SYM^<ADVP> 2	SYM^<PRN> 2	SYM^<FRAG> 1
0	CD^<NP> 7	CD^<ADVP> 5
0.05	CD^<NP> 1
0.2	CD^<QP> 1
0.4	CD^<QP> 1
0.6	CD^<QP> 1
0.8	CD^<QP> 1
03:00	CD^<NP> 1
0590258046	CD^<NP> 1
0590854950	CD^<NP> 1
0590854959	CD^<NP> 1
0590883899	CD^<NP> 1
0590920648	CD^<NP> 1
06:30	CD^<NP> 1
08:00	CD^<NP> 2	CD^<S> 1
08:30	CD^<NP> 2
1	CD^<NP> 42	CD^<PRN> 15	CD^<QP> 9	CD^<ADJP> 2	CD^<ADVP> 2	LS^<NP> 2
1)	LS^<S> 1
1,000	CD^<ADJP> 1
1,426	CD^<NP> 1
1,537,058	CD^<NP> 1
1,8	CD^<NP> 1
1.	LS^<NP> 3	CD^<NP> 1	LS^<FRAG> 1
1.12	CD^<NP> 1
1.428,000	CD^<NP> 1
1.78	CD^<NP> 1
10	CD^<NP> 15	CD^<PRN> 4	CD^<QP> 4	CD^<ADVP> 1	CD^<X> 1
10,694	CD^<NP> 1
100	CD^<QP> 1
100,000	CD^<QP> 2
1000	CD^<QP> 2	CD^<NP> 1
102	CD^<NP> 1
103	CD^<NP> 1
107	CD^<NP> 2	CD^<QP> 1
10th	JJ^<NP> 2
11	CD^<NP> 9	CD^<PRN> 5	CD^<ADVP> 2	CD^<ADJP> 1	CD^<QP> 1
11,000	CD^<NP> 1	CD^<QP> 1
110	CD^<NP> 1
1100	CD^<NP> 1
115	CD^<QP> 1
11th	JJ^<NP> 1
12	CD^<NP> 9	CD^<PRN> 9	CD^<ADJP> 2	CD^<QP> 1
12,000	CD^<QP> 1
120	CD^<QP> 2
121	CD^<QP> 1
1214	CD^<NP> 1
1225	CD^<NP> 1
125	CD^<NP> 1
12th	JJ^<NP> 1
13	CD^<NP> 8	CD^<PRN> 7
1355	CD^<NP> 1
135th	RB^<ADJP> 2
1380	CD^<NP> 1
13th	JJ^<NP> 2
14	CD^<NP> 7	CD^<PRN> 4	CD^<QP> 2	CD^<ADJP> 1	CD^<LST> 1	CD^<PP> 1
1423	CD^<NP> 1
145th	NNP^<NP> 1
1480	CD^<NP> 1
14:00	CD^<S> 1
14th	JJ^<NP> 1
15	CD^<QP> 9	CD^<NP> 8	CD^<PRN> 7	CD^<ADJP> 1	CD^<ADVP> 1
150	CD^<NP> 1
150,000	CD^<NP> 1
1505	CD^<NP> 1
15071	CD^<NP> 1
1540s	NNS^<NP> 1
1596	CD^<NP> 1
1598	CD^<NP> 1
15:11	CD^<NP> 1
15th	JJ^<NP> 1	RB^<ADJP> 1
16	CD^<NP> 6	CD^<PRN> 6	CD^<QP> 1
1600	CD^<QP> 1
1600s	NNS^<NP> 1
1602	CD^<NP> 2
163	CD^<NP> 1
1635	CD^<NP> 2
1647	CD^<NP> 1
1655	CD^<NP> 1
1656	CD^<NP> 1
1660	CD^<NP> 1
1661	CD^<NP> 1
1662	CD^<NP> 1
1665	CD^<NP> 1
1669	CD^<NP> 1
1678	CD^<NP> 1
1679	CD^<NP> 1
1683	CD^<NP> 1
1686	CD^<NP> 1
1687	CD^<NP> 1
1689	CD^<NP> 2
169	CD^<NP> 2
1696	CD^<NP> 2
1699	CD^<NP> 3
17	CD^<PRN> 9	CD^<NP> 8	CD^<X> 1
170	CD^<QP> 1
1700	CD^<NP> 2
1701	CD^<NP> 1
1704	CD^<NP> 1
171	CD^<NP> 1
1710	CD^<NP> 1
1715	CD^<NP> 1
1721	CD^<NP> 1
1722	CD^<NP> 1
1724	CD^<NP> 2
1733	CD^<NP> 1
1738	CD^<NP> 2
1739	CD^<NP> 1
1750	CD^<NP> 1
1754	CD^<NP> 2
1758	CD^<NP> 1
177	CD^<NP> 1
1774	CD^<NP> 2
1776	CD^<NP> 2
1777	CD^<NP> 2
1778	CD^<NP> 1
1779	CD^<NP> 2
1780	CD^<NP> 2
1782	CD^<NP> 1
1783	CD^<NP> 2
1787	CD^<NP> 2
1789	CD^<NP> 1
1790	CD^<NP> 1
1791	CD^<NP> 1
17th	JJ^<NP> 3	JJ^<ADJP> 1
18	CD^<NP> 5	CD^<PRN> 5	CD^<ADJP> 1	CD^<QP> 1	CD^<X> 1
180	CD^<NP> 1
1800s	NNS^<NP> 1
1801	CD^<NP> 1
181,000	CD^<NP> 1
1825	CD^<NP> 1
1830s	NNS^<NP> 1
1831	CD^<NP> 3
1832	CD^<NP> 2
1835	CD^<NP> 1
1849	CD^<NP> 1
185	CD^<NP> 1
1851	CD^<NP> 1
1853	CD^<NP> 1
1859	CD^<NP> 1
1860s	NNS^<NP> 1
1865	CD^<NP> 1
1868	CD^<NP> 1
1871	CD^<NP> 1
1872	CD^<NP> 1
1877	CD^<NP> 1
1881	CD^<NP> 1
189	CD^<NP> 1
1890	CD^<NP> 1
1891	CD^<NP> 1
1892	CD^<NP> 3
1893	CD^<NP> 1
1894	CD^<NP> 1
1896	CD^<NP> 3
18th	JJ^<NP> 1
19	CD^<NP> 9	CD^<PRN> 7	CD^<QP> 2	CD^<ADJP> 1
19.5	CD^<QP> 1
190	CD^<NP> 1	CD^<QP> 1
1900	CD^<NP> 1
1907	CD^<NP> 1
1910	CD^<NP> 1
1911	CD^<NP> 1
1912	CD^<NP> 1
1914	CD^<NP> 2
1918	CD^<NP> 1
1920	CD^<NP> 2
1920s	NNS^<NP> 2
1922	CD^<NP> 1
1925	CD^<NP> 1
1926	CD^<NP> 1
1928	CD^<NP> 3
1929	CD^<NP> 3
1930s	NNS^<NP> 1
1930’s	NNPS^<NP> 1
1932	CD^<NP> 1
1933	CD^<NP> 1
1936	CD^<NP> 1
1937	CD^<NP> 1
1938	CD^<NP> 1
1939	CD^<NP> 1
1940	CD^<NP> 1
1940s	NNS^<NP> 2
1943	CD^<NP> 1
1945	CD^<NP> 2
1947	CD^<NP> 4
1949	CD^<NP> 3
1950	CD^<NP> 4
1950s	NNS^<NP> 2
1951	CD^<NP> 1
1952	CD^<NP> 1
1954	CD^<NP> 2
1956	CD^<NP> 1
1958	CD^<NP> 6
1959	CD^<NP> 1
1960	CD^<NP> 2
1960s	NNS^<NP> 4
1961	CD^<NP> 1
1962	CD^<NP> 2
1963	CD^<NP> 1
1964	CD^<NP> 4
1965	CD^<NP> 2
1966	CD^<NP> 2
1968	CD^<NP> 2
1969	CD^<NP> 1
1970	CD^<NP> 1
1970s	NNS^<NP> 3
1971	CD^<NP> 3
1972	CD^<NP> 1
1973	CD^<NP> 1
1975	CD^<NP> 2
1976	CD^<NP> 1
1977	CD^<NP> 1
1978	CD^<NP> 1
1979	CD^<NP> 1
1980	CD^<NP> 1
1980s	NNS^<NP> 1
1981	CD^<NP> 2
1982	CD^<NP> 2
1983	CD^<NP> 3
1984	CD^<NP> 2
1985	CD^<NP> 1
1986	CD^<NP> 1
1987	CD^<NP> 2
1988	CD^<NP> 5
1989	CD^<NP> 2
1990	CD^<NP> 3
1990s	NNS^<NP> 1
1991	CD^<NP> 4
1992	CD^<NP> 1
1993	CD^<NP> 2
1994	CD^<NP> 2
1995	CD^<NP> 1
1996	CD^<NP> 1
1997	CD^<NP> 3
1998	CD^<NP> 2
1999	CD^<NP> 4
19th	JJ^<NP> 6
1:1:19	CD^<NP> 1
1st	JJ^<NP> 1
2	CD^<NP> 29	CD^<PRN> 19	CD^<QP> 4	CD^<ADJP> 2	CD^<ADVP> 2	LS^<NP> 1
2)	LS^<S> 1
2.	LS^<X> 2	CD^<NP> 1	LS^<NP> 1
2.1.	LS^<X> 1
2.2.	LS^<X> 1
2.9	CD^<QP> 1
20	CD^<NP> 7	CD^<PRN> 5	CD^<ADJP> 4	CD^<QP> 3
20,000	CD^<ADJP> 1	CD^<QP> 1
20.00	CD^<NP> 1
200	CD^<NP> 2
200,000	CD^<QP> 1
2000	CD^<NP> 12
2000s	NNS^<NP> 2
2001	CD^<NP> 1
2002	CD^<NP> 2
2003	CD^<NP> 4
2004	CD^<NP> 9
2005	CD^<NP> 13
2006	CD^<NP> 16
2007	CD^<NP> 14
2008	CD^<NP> 12
2009	CD^<NP> 17
201	CD^<QP> 4
201-224-7900	CD^<NP> 1
201-592-4699	CD^<QP> 1
2010	CD^<NP> 25
2011	CD^<NP> 26
2012	CD^<NP> 23
2013	CD^<NP> 19
2014	CD^<NP> 27
2015	CD^<NP> 24
2016	CD^<NP> 20
2017	CD^<NP> 14
2018	CD^<NP> 8
2019	CD^<NP> 3
2021	CD^<NP> 1
2022	CD^<NP> 3
2023	CD^<NP> 1
2050	CD^<NP> 4
2075	CD^<NP> 1
20:00	CD^<NP> 2
20s	NNS^<NP> 1
20th	JJ^<NP> 6
21	CD^<NP> 5	CD^<PRN> 5	CD^<ADJP> 1
21.0	CD^<QP> 1
2100	CD^<NP> 1
211	CD^<NP> 1
22	CD^<PRN> 5	CD^<NP> 3	CD^<UCP> 1
220	CD^<ADJP> 1
225	CD^<NP> 1	CD^<QP> 1
22:30	CD^<NP> 1
22nd	JJ^<NP> 1
23	CD^<NP> 10	CD^<PRN> 8	CD^<UCP> 1
238	CD^<NP> 1
24	CD^<NP> 9	CD^<PRN> 4	CD^<QP> 2	CD^<ADJP> 1	CD^<UCP> 1
240,000	CD^<ADJP> 1
244	CD^<QP> 1
2470	CD^<QP> 1
25	CD^<NP> 12	CD^<PRN> 2	CD^<QP> 2
25.1	CD^<QP> 1
250	CD^<NP> 2	CD^<QP> 1
2500	CD^<QP> 1
251	CD^<NP> 1
26	CD^<NP> 4	CD^<PRN> 2
26.1	CD^<NP> 1
27	CD^<NP> 3	CD^<PRN> 1	CD^<QP> 1
277	CD^<NP> 1
27th	JJ^<NP> 1
28	CD^<NP> 6	CD^<PRN> 2	CD^<ADJP> 1
28,000	CD^<QP> 1
28th	JJ^<NP> 1
29	CD^<NP> 3	CD^<PRN> 1
2:30	CD^<NP> 1
2nd	JJ^<NP> 1
3	CD^<NP> 20	CD^<PRN> 11	CD^<QP> 3	CD^<ADVP> 1	LS^<NP> 1
3,000	CD^<NP> 1
3,800	CD^<QP> 1
3.	LS^<FRAG> 1	LS^<NP> 1
3.1	CD^<QP> 1
30	CD^<NP> 19	CD^<PRN> 1
30,0	CD^<NP> 1
300,000	CD^<NP> 1	CD^<QP> 1
30s	NNS^<NP> 1
31	CD^<NP> 12
314	CD^<NP> 1
317	CD^<NP> 1
319	CD^<NP> 1
32	CD^<NP> 3	CD^<QP> 1
328	CD^<NP> 1
33	CD^<PRN> 1
330	CD^<NP> 1
335	CD^<NP> 1
33A	SYM^<NP> 1
33rd	JJ^<NP> 3
345	CD^<QP> 1
347	CD^<NP> 2
348	CD^<NP> 1
35	CD^<NP> 1	CD^<QP> 1
350	CD^<NP> 1
354	CD^<NP> 1
36	CD^<NP> 1
36.2	CD^<QP> 1
360	CD^<QP> 1
363-0555	CD^<QP> 1
366	CD^<QP> 1
368	CD^<NP> 1
37	CD^<NP> 1
373	CD^<NP> 2
374	CD^<NP> 1
3750	CD^<QP> 1
384	CD^<NP> 1
39	CD^<NP> 1
391,000	CD^<QP> 1
3rd	JJ^<NP> 1
4	CD^<NP> 14	CD^<PRN> 11	CD^<QP> 5	CD^<ADVP> 4	LS^<NP> 1
4,000	CD^<QP> 1
4,489,109	CD^<NP> 1
4.	LS^<NP> 1
4.1.	LS^<X> 1
40	CD^<NP> 7	CD^<QP> 2
40,000	CD^<NP> 3	CD^<QP> 2
401	CD^<NP> 1
412	CD^<NP> 1	CD^<QP> 1
42	CD^<NP> 1
42.65	CD^<NP> 1
420	CD^<NP> 1
422,000	CD^<QP> 1
424	CD^<NP> 1
43	CD^<NP> 1
430	CD^<NP> 1
44	CD^<NP> 4
44th	NNP^<NP> 2
45	CD^<ADJP> 1	CD^<NP> 1	CD^<QP> 1
45,756	CD^<NP> 1
450	CD^<NP> 1
46	CD^<NP> 2	CD^<QP> 1
4600	CD^<QP> 1
461-1776	CD^<QP> 1
47th	NNP^<NP> 2
48	CD^<NP> 2
483	CD^<NP> 2
49	CD^<NP> 1
491,667	CD^<NP> 1
4A	NNP^<NP> 2	NNP^<UCP> 1
4chan	NNP^<NP> 1
4th	JJ^<NAC> 1
5	CD^<NP> 14	CD^<PRN> 7	CD^<ADVP> 2	CD^<QP> 2	LS^<NP> 1
5,600	CD^<QP> 1
5.	LS^<NP> 1
5.3	CD^<QP> 1
50	CD^<NP> 3	CD^<QP> 3
50,000	CD^<NP> 1
50,000th	JJ^<NP> 1
50,818	CD^<NP> 1
500	CD^<NP> 1	CD^<QP> 1
5000	CD^<NP> 1
50000	CD^<NP> 1	CD^<QP> 1
501st	NNP^<NP> 2
51	CD^<NP> 1
51,516	CD^<NP> 1
529999204044	CD^<NP> 1
529999420000	CD^<PRN> 1
54	CD^<NP> 2
542	CD^<NP> 1
543	CD^<NP> 1
54th	JJ^<NP> 1
55	CD^<NP> 1
55,7	CD^<NP> 1
56	CD^<QP> 1
56A	SYM^<NP> 1
58	CD^<NP> 2
58,825	CD^<NP> 1
59	CD^<NP> 1
6	CD^<NP> 13	CD^<PRN> 13	CD^<ADVP> 2	CD^<QP> 2	CD^<ADJP> 1	CD^<S> 1	LS^<NP> 1
6,000	CD^<QP> 1
60	CD^<NP> 5	CD^<QP> 1
60,000	CD^<QP> 2
60,760	CD^<NP> 1
60.23	CD^<NP> 1
600	CD^<NP> 1
60th	JJ^<NP> 1
61	CD^<NP> 2
62	CD^<NP> 1
62nd	JJ^<NP> 1
63	CD^<NP> 1
64.75	CD^<NP> 1
66	CD^<NP> 1
67	CD^<NP> 1
672,000	CD^<QP> 1
69th	JJ^<NP> 1
6:00	CD^<NP> 1
6th	JJ^<NP> 1
7	CD^<PRN> 21	CD^<NP> 6	CD^<QP> 3	LS^<NP> 1
7.64	CD^<NP> 1
70	CD^<NP> 3	CD^<ADJP> 1
70,000	CD^<QP> 1
700	CD^<QP> 1
71	CD^<NP> 2
71st	NNP^<NP> 1
75	CD^<NP> 4
750,000	CD^<QP> 1
75th	NNP^<NP> 1
76	CD^<QP> 1
760,000	CD^<NP> 1
77	CD^<NP> 1
8	CD^<PRN> 12	CD^<NP> 9	CD^<QP> 1	CD^<S> 1	CD^<UCP> 1	LS^<NP> 1
8.00	CD^<NP> 1
80	CD^<NP> 1	CD^<QP> 1
80,000	CD^<QP> 1
800	CD^<ADJP> 1	CD^<NP> 1
8000	CD^<NP> 1
80119	CD^<PRN> 1
80s	NNS^<NP> 1
80th	JJ^<NP> 1
81P/Wild	NNP^<NP> 1
82	CD^<NP> 1
825	CD^<NP> 1
84,121	CD^<NP> 1
842	CD^<NP> 1
860	CD^<NP> 1
866	CD^<NP> 1
86th	JJ^<NP> 1
87	CD^<QP> 1
89	CD^<ADJP> 1	CD^<NP> 1
9	CD^<NP> 12	CD^<PRN> 7	CD^<QP> 2	CD^<S> 1	LS^<NP> 1
9/11	CD^<ADJP> 1	CD^<NP> 1
90	CD^<NP> 6	CD^<ADJP> 1
900	CD^<QP> 1
90th	JJ^<NP> 1
91	CD^<NP> 2
92,000	CD^<NP> 1
937,000	CD^<QP> 1
94	CD^<NP> 1
944-3737	CD^<QP> 1
944-6800	CD^<QP> 1
95	CD^<NP> 2
96	CD^<NP> 2
988,000	CD^<NP> 1
9th	JJ^<NP> 1
:	:^<NP> 132	:^<S> 42	:^<VP> 19	:^<FRAG> 6	:^<PRN> 4	:^<PP> 3
:)	SYM^<S> 1
;	:^<S> 53	:^<NP> 39	:^<PRN> 17	:^<VP> 8	:^<PP> 4	:^<SQ> 3	:^<FRAG> 2	:^<SBAR> 1
<	SYM^<NP> 1
=	SYM^<VP> 5	SYM^<PRN> 1
?	.^<SBARQ> 72	.^<SQ> 58	.^<S> 32	.^<FRAG> 10	.^<NP> 6	.^<INTJ> 3	.^<SBAR> 3	.^<PP> 2	.^<ADJP> 1	.^<VP> 1	SYM^<PP> 1
@	IN^<NP,PP> 3	IN^<NP,S> 3	IN^<NP,NP> 2	IN^<PP,NP> 1
@POTUS	NNP^<NP> 1
A	DT^<NP> 47	NNP^<NP> 5	NNP^<ADJP> 4	DT^<UCP> 1
A.	NNP^<NP> 1
A1	NNP^<NP> 1
A1237	NNP^<NP> 1
A19	NNP^<NP> 2
A1M	NNP^<NP> 1
A59	NNP^<NP> 1
A64	NNP^<NP> 2
ABC	NNP^<NP> 4
ACPeds	NNP^<NP> 3
AD	FW^<NP> 1	NN^<NP> 1
ADPL	NNP^<NP> 1
AFP	NNP^<NP> 1
AIDS	NNP^<NP> 1
AKMA	NNP^<NP> 1
AM	NNP^<NP> 1
AND	CC^<ADJP> 1	CC^<NP> 1
ANDRILL	NNP^<NP> 1
ARES	NNP^<NP> 1
AS	NNP^<NP> 1
ATM	NN^<NP> 1
AV	NNP^<NP> 1
Abba	NNP^<NP> 1
Abbas	NNP^<NP> 4
Abbassi	NNP^<NP> 1
Abbey	NNP^<NP> 1
Abd	NNP^<NP> 1
Aberdeen	NNP^<NP> 2
Aberdeenshire	NNP^<NP> 2
About	RB^<QP> 1
Absolutely	RB^<ADJP> 1	RB^<ADVP> 1
Abstract	NN^<ADJP> 1	NN^<NP> 1
Abymes	NNP^<NP> 1
Academia	NNP^<NP> 1
Academy	NNP^<NP> 7
Access	NN^<NP> 1
According	VBG^<PP> 12
Aceh	NNP^<NP> 1
Achievement	NNP^<NP> 1
Achieving	VBG^<VP> 2
Achilles	NNP^<NP> 1
Ackles	NNP^<NP> 2	NNP^<NX> 1
Acphillips	NNP^<NP> 1
Act	NNP^<NP> 10
Active	NNP^<NP> 1
Actor	NN^<NP> 2
Actress	NN^<NP> 4
Actually	RB^<ADVP,alone> 1
Adam	NNP^<NP> 3
Adams	NNP^<NP> 1
Additional	JJ^<NP> 1
Additionally	RB^<ADVP,alone> 2
Adele	NNP^<NP> 1
Administration	NNP^<NP> 1
Admiral	NNP^<NP> 1
Adolf	NNP^<NP> 1
Adorned	VBN^<VP> 1
Adriatic	NNP^<NP> 1
Advanced	NNP^<NP> 1
Aelius	NNP^<NP> 1
Aerogel	NN^<NP> 1
Aeromexico	NNP^<NP> 1
Aeroméxico	NNP^<NP> 1
Aeronautics	NNP^<NP> 1
Aesthetic	JJ^<NP> 1
Affair	NNP^<NP> 1
Afghan	JJ^<NP> 9	JJ^<NAC> 1	NNP^<NP> 1
Afghanistan	NNP^<NP> 4
Afghans	NNPS^<NP> 1
Africa	NNP^<NP> 1
African	JJ^<NP> 1
After	IN^<PP,S> 22	IN^<SBAR,S> 5
Afterwards	RB^<ADVP,alone> 1
Agassiz	NNP^<NP> 1
Agatha	NNP^<NP> 1
Age	NNP^<NP> 1
Agency	NNP^<NP> 3
Agent	NNP^<NP> 1
Agents	NNS^<NP> 1
Agnostics	NNPS^<NP> 1
Agriculture	NNP^<NP> 1
Aguilar	NNP^<NP> 1
Ahali	NNP^<NP> 1
Ahmed	NNP^<NP> 5
Aid	NNP^<NP> 1
Air	NNP^<NP> 3
Airborne	NNP^<NP> 1
Airlines	NNPS^<NP> 3
Airport	NNP^<NP> 10
Airways	NNPS^<NP> 2
Al	NNP^<NP> 6
Alarcos	NNP^<NP> 1
Alaska	NNP^<NP> 1
Albania	NNP^<NP> 2
Albeit	IN^<ADVP,SBAR> 1
Albert	NNP^<NP> 1
Aleksei	NNP^<NP> 1
Alekseyevna	NNP^<NP> 1
Alexander	NNP^<NP> 2	NNP^<NX> 1
Alexandre	NNP^<NP> 1
Alfred	NNP^<NP> 3
Ali	NNP^<NP> 1
Alia	NNP^<NP> 1
Alice	NNP^<NP> 2
Alireza	NNP^<NP> 1
All	DT^<NP> 6	PDT^<NP> 4	DT^<NP,alone> 2	NNP^<NP> 1	NNP^<UCP> 1
Allah	NNP^<NP> 1
Allegheny	NNP^<NP> 1
Allen	NNP^<NP> 1
Allier	NNP^<NP> 1
Allow	VB^<VP> 2
Allton	NNP^<NP> 3
Alma	NN^<NP> 1
Almanac	NNP^<NP> 1
Almost	RB^<NP> 1
Aloha	UH^<X> 1
Alone	NNP^<VP> 1
Along	RB^<PP> 1
Alpine	NNP^<NP> 1
Alps	NNPS^<NP> 1
Already	RB^<ADVP,alone> 1
Alright	UH^<INTJ> 6
Also	RB^<ADVP,alone> 11
Alter	NNP^<NP> 1
Alternatively	RB^<ADVP,alone> 1
Althea	NNP^<NP> 1
Although	IN^<SBAR,S> 16	IN^<SBAR,ROOT> 1
Altoona	NNP^<NP> 3
Alvarado	NNP^<NP> 1
Alvin	NNP^<NP> 2
Always	NNP^<ADVP> 3
Am	VBP^<SQ> 1
Amants	NNP^<NP> 1
Ambassador	NNP^<NP> 2	NNP^<NAC> 1
Amendment	NNP^<NP> 1
America	NNP^<NP> 10
American	JJ^<NP> 15	NNP^<NP> 13	JJ^<ADJP> 3	NNP^<UCP> 1
Americans	NNPS^<NP> 2	NNPS^<NAC> 1
Amin	NNP^<NP> 1
Amneh	NNP^<NP> 1
Among	IN^<PP,S> 2
Amr	NNP^<NP> 1
Amsterdam	NNP^<NP> 1
Amy	NNP^<NP> 1
An	DT^<NP> 10
Ana	NNP^<NP> 1
Anacapa	NNP^<NP> 1
Anaheim	NNP^<NP> 1
Analysis	NNP^<NP> 1	NN^<NP> 1
Analytics	NNPS^<NP> 1	NNP^<NP> 1
Analytique	NNP^<NP> 1
Anastacio	NNP^<NP> 1
Anatole	NNP^<NP> 1
And	CC^<S> 62	CC^<SBARQ> 3	CC^<FRAG> 2	CC^<SQ> 1
Anderson	NNP^<NP> 2
Andreas	NNP^<NP> 2
Andres	NNP^<NP> 1
Andrew	NNP^<NP> 3	NNP^<NX> 1
Andrzej	NNP^<NP> 1
Andy	NNP^<NP> 16	NNP^<NX> 1
Aner	NNP^<NP> 3
Angel	NNP^<NP> 1
Angeles	NNP^<NP> 5
Angels	NNPS^<NP> 1
Anglican	NNP^<NP> 1
Angostura	NNP^<NP> 1
Animated	NNP^<NP> 1
Anime	NNP^<NP> 1
Ann	NNP^<NP> 1	NNP^<NX> 1
Anna	NNP^<NP> 1
Anne	NNP^<NP> 1
Annie	NNP^<NP> 1
Annoying	NNP^<NP> 1
Anon	NNP^<NP> 1
Anonymous	JJ^<NP> 1	NNP^<NP> 1
Another	DT^<NP> 4
Anouilh	NNP^<NP> 1
Anse	NNP^<NP> 1
Ansel	NNP^<NP> 1
Antarctic	JJ^<NP> 1
Antarctica	NNP^<NP> 3
Anthony	NNP^<NP> 1
Antigone	NNP^<NP> 1
Antigua	NNP^<NP> 1
Antioch	NNP^<NP> 4
Antonio	NNP^<NP> 1
Antonioni	NNP^<NP> 1
Antony	NNP^<NP> 1
Ants	NNS^<NP> 1
Antwerp	NNP^<NP> 1
AntyScience	NNP^<NP> 1
Anyone	NN^<NP> 1
Anyway	UH^<ADVP> 1
Apa	NNP^<NP> 2
Apache	NNP^<NP> 1
Aphrodite	NNP^<NP> 1
Apollinaris	NNP^<NP> 1
Apollo	NNP^<NP> 1
Apostles	NNS^<NP> 1
Apparently	RB^<ADVP,alone> 1
Appellants	NNS^<NP> 1
Appendix	NNP^<NP> 1
Application	NNP^<NP> 1	NN^<NP> 1
Applying	VBG^<VP> 1
Appreciation	NN^<NP> 1
April	NNP^<NP> 10
Aquarius	NNP^<NP> 2
Aquileia	NNP^<NP> 1
Arab	JJ^<NP> 1
Arabia	NNP^<NP> 2
Arabian	NNP^<NP> 1
Arabic	NNP^<NP> 1
Arabs	NNPS^<NP> 3
Arafat	NNP^<NP> 1
Arc	NNP^<NP> 1
Archipelago	NNP^<NP> 1
Architects	NNPS^<NP> 1
Architectural	NNP^<NP> 2
Architecture	NNP^<NP> 2	NN^<NP> 1
Archive	NNP^<NP> 1
Archives	NNPS^<NP> 1
Arctic	NNP^<NP> 1
Are	VBP^<SQ> 2
Area	NNP^<NP> 1
Arena	NNP^<NP> 3
Argentina	NNP^<NP> 2
Argentine	JJ^<NP> 2	NNP^<NP> 2
Argument	NN^<NP> 1
Arizona	NNP^<NP> 4
Arkansas	NNP^<NP> 6
Arkham	NNP^<NP> 1
Arlington	NNP^<NP> 2
Armenia	NNP^<NP> 2
Armenian	JJ^<NP> 5	JJ^<NX> 1
Armenians	NNPS^<NP> 1
Armies	NNS^<NP> 1
Arms	NNPS^<NP> 1
Armstrong	NNP^<NP> 1
Army	NNP^<NP> 6
Around	IN^<PP,S> 4
Arrow	NNP^<NP> 5
Art	NNP^<NP> 10	NN^<NP> 1
Arthur	NNP^<NP> 2
Artist	NN^<NP> 1
Arts	NNPS^<NP> 4	NNP^<NP> 1
Arun	NNP^<NP> 1
As	IN^<PP,S> 27	IN^<SBAR,S> 8	RB^<ADVP> 2
Ashley	NNP^<NP> 1
Asia	NNP^<NP> 2
Asian	NNP^<ADJP> 1
Ask	VB^<VP> 1
Assault	NNP^<NP> 1
Assistant	NNP^<NP> 1
Associated	NNP^<NP> 1
Association	NNP^<NP> 4
Assume	VB^<VP> 1
Assuming	VBG^<VP> 1
Astros	NNP^<NP> 1
At	IN^<PP,S> 19	IN^<PP,NP> 1	IN^<PP,ROOT> 1	IN^<QP,NP> 1
Atheists	NNPS^<NP> 1
Athena	NNP^<NP> 1
Atkins	NNP^<NP> 1
Attention	NN^<NP> 1
Atwood	NNP^<NP> 2
Auchintoul	NNP^<NP> 1
Auchleuchries	NNP^<NP> 4
Auckland	NNP^<NP> 3
Audio	NN^<ADJP> 1	NN^<NP> 1
August	NNP^<NP> 12
Auguste	NNP^<NP> 2
Augustin	NNP^<NP> 1
Austen	NNP^<NP> 1
Austin	NNP^<NP> 2
Australia	NNP^<NP> 5
Australian	JJ^<NP> 3	NNP^<NP> 2
Authority	NNP^<NP> 3
Autobiography	NNP^<NP> 1
Automatic	JJ^<NP> 1
Ave	NNP^<NP> 3	FW^<NP> 1
Ave.	NNP^<NP> 1
Avenue	NNP^<NP> 4
Avignon	NNP^<NP> 1
Avoid	NNP^<VP> 1
Award	NNP^<NP> 7
Awards	NNPS^<NP> 3	NNP^<NP> 2
Axel	NNP^<NP> 1
Azov	NNP^<NP> 2
B.	NNP^<NP> 1
B.A.	NNP^<NP> 1
BAFTA	NNP^<NP> 2
BBC	NNP^<NP> 3
BDSM	NN^<NP> 1
BPA	NNP^<NP> 1
BY	NNP^<NP> 2
Babe	NNP^<NP> 1
Babington	NNP^<NP> 1
Bachelor	NN^<NP> 1
Background	NN^<NP> 1
Bacon	NNP^<NP> 1
Baggio	NNP^<NP> 1
Baghdad	NNP^<NP> 1
Bahai	NNP^<NP> 1
Baie	NNP^<NP> 1
Bailey	NNP^<NP> 2
Baileys	NNP^<NP> 1
Baker	NNP^<NP> 3
Balanga	NNP^<NP> 1
Ball	NNP^<ADJP> 1	NNP^<NP> 1
Baltic	NNP^<NP> 1
Bangkok	NNP^<NP> 1
Bangladeshis	NNPS^<NP> 1
Bantu	JJ^<NP> 1
Baptist	NNP^<NP> 1
Bar	NNP^<NP> 1
Barack	NNP^<NP> 4
Barbados	NNP^<NP> 1
Barbuda	NNP^<NP> 1
Baron	NNP^<NP> 1
Barstool	NNP^<NP> 2
Bartlesville	NNP^<NP> 2
Bas	NNP^<NP> 1
Basalt	NN^<NP> 1
Base	NNP^<NP> 1
Baseball	NNP^<NP> 3
Based	VBN^<PP> 2
Basel	NNP^<NP> 3
Bases	NNP^<NP> 1
Basic	NNP^<NP> 1
Basically	RB^<NP> 1
Basse	NNP^<NP> 3
Bastien	NNP^<NP> 1
Basya	NNP^<NP> 2
Bat	NNP^<NP> 1
Bataan	NNP^<NP> 2
Batman	NNP^<NP> 3
Bats	VBZ^<NP> 1
Batting	NN^<NP> 1
Battle	NNP^<NP> 1
Battles	NNPS^<NP> 1
Bavelier	NNP^<NP> 2
Bay	NNP^<NP> 2
Be	VB^<VP> 1
Beach	NNP^<NP> 1
Beall	NNP^<NP> 2
Beau	NNP^<NX> 1
Beaumarchais	NNP^<NP> 1
Beauveria	FW^<NP> 3
Because	IN^<SBAR,ROOT> 4	IN^<SBAR,S> 4	IN^<NP,VP> 1
Beeline	NNP^<NP> 1
Beethoven	NNP^<NP> 1
Beghe	NNP^<NP> 1
Behavioral	NNP^<NP> 1
Behesht	NNP^<NP> 1
Beheshti	NNP^<NP> 1
Beijing	NNP^<NP> 1
Beirut	NNP^<NP> 1
Belgians	NNPS^<NP> 2
Belgium	NNP^<NP> 11
Bell	NNP^<NP> 1
Belle	NNP^<NP> 2
Bellini	NNP^<NP> 1
Ben	NNP^<NP> 1	NNP^<NX> 1
Benedetti	NNP^<NX> 1
Benin	NNP^<NP> 1
Benioff	NNP^<NP> 1
Benjamin	NNP^<NP> 1
Beresford	NNP^<NP> 2
Berez	NNP^<NP> 1
Berg	NNP^<NP> 1
Bergen	NNP^<NP> 2
Bergère	NNP^<NP> 1
Berkeley	NNP^<NP> 7
Berlin	NNP^<NP> 1
Bernard	NNP^<NP> 1
Bernardini	NNP^<NP> 1
Bernhard	NNP^<NP> 1
Bernoulli	NNP^<NP> 15
Bernoullis	NNPS^<NP> 1
Berry	NNP^<NP> 1
Bertrand	NNP^<NP> 2
Beside	IN^<PP,S> 1
Besides	IN^<PP,S> 3
Best	JJS^<NP> 5
Beto	NNP^<NP> 1
Better	NNP^<NP> 1
Between	IN^<PP,NP> 1
Beyond	IN^<ADVP,NP> 1	IN^<PP,S> 1
Bible	NNP^<NP> 5
Biewener	NNP^<NP> 5
Big	NNP^<NP> 1
Bik	NNP^<NP> 1
Binderman	NNP^<NP> 1
Bing	NNP^<NP> 1
Biography	NN^<NP> 1
Biologist	NN^<NP> 1
Biology	NN^<NP> 1
Birdie	NNP^<NP> 1
Birdman	NNP^<NP> 1
Birds	NNS^<NP> 1
Birkholm	NNP^<NP> 2
Birmingham	NNP^<NP> 1
Bissen	NNP^<NP> 1
Bjerrebyvej	NNP^<NP> 1
Black	NNP^<NP> 2
Block	NNP^<NP> 1
Blown	NNP^<VP> 1
Blvd	NNP^<NP> 2
Bogaerts	NNP^<NP> 1
Bogliasco	NNP^<NP> 1
Bohai	NNP^<NP> 1
Bohlin	NNP^<NP> 1
Bolivia	NNP^<NP> 1
Bonacci	NNP^<NP> 1
Bonaire	NNP^<NP> 1
Bonosus	NNP^<NP> 3
Booker	NNP^<NP> 1
BooleanPolygonConstraint	NNP^<NP> 2
Boot	NNP^<NP> 1
Bootham	NNP^<NP> 1
Border	NNP^<NP> 1
Borders	NNP^<NP> 1
Boris	NNP^<NP> 1
Born	VBN^<VP> 2	VBN^<PRN> 1
Bos	NNP^<NP> 4
Bosco	NNP^<NP> 1
Bosnia	NNP^<NP> 1
Boston	NNP^<NP> 9
Boswell	NNP^<NP> 2
Botero	NNP^<NP> 1
Both	DT^<NP> 4	CC^<NP> 2	DT^<NP,alone> 1
Boulevard	NNP^<NP> 1
Bourg	NNP^<NP> 2
Boxer	NNP^<NP> 1
Braden	NNP^<NP> 1
Bradenton	NNP^<NP> 1
Bradley	NNP^<NP> 1
Brampton	NNP^<NP> 1
Branco	NNP^<NP> 1
Braunsberg	NNP^<NP> 1
Braverman	NNP^<NP> 4
Braysmith	NNP^<NP> 1
Brazil	NNP^<NP> 1
Brazillian	JJ^<NP> 1
Breakfast	NNP^<NP> 1
Breaking	VBG^<VP> 1
Breakout	NNP^<NP> 1
Brian	NNP^<NP> 1
Brideshead	NNP^<NP> 1
Bridge	NNP^<NP> 7
Brieber	NNP^<NP> 1
Brighton	NNP^<NP> 1
Brin	NNP^<NP> 1
Bringing	VBG^<VP> 1
Brit	NNP^<NP> 1
Britain	NNP^<NP> 1
Britannia	NNP^<NP> 1
British	NNP^<NP> 5	JJ^<ADJP> 2	JJ^<NP> 1
Britney	NNP^<NP> 4
Broad	NNP^<NP> 1
Broadcasting	NNP^<NP> 2
Broadway	NNP^<NP> 1
Brock	NNP^<NP> 3
Broken	NNP^<NP> 5
Brook	NNP^<NP> 1
Brooklyn	NNP^<NP> 3
Brotherhood	NNP^<NP> 2
Brovej	NNP^<NP> 1
Browns	NNPS^<NP> 2
Browsing	VBG^<VP> 1
Bruce	NNP^<NP> 1
Bruna	NNP^<NP> 1
Brussels	NNP^<NP> 1
Bruyne	NNP^<NP> 1
Buckeye	NNP^<NP> 1
Buckley	NNP^<NP> 1
Budd	NNP^<NP> 1
Buddhism	NNP^<NP> 1
Buddhist	JJ^<NP> 5	JJ^<ADJP> 1
Buddhists	NNPS^<NP> 1
Budweiser	NNP^<NP> 3
Builders	NNPS^<NP> 2
Building	NNP^<NP> 1
Built	VBN^<VP> 3
Bunny	NNP^<NP> 1
Bureau	NNP^<NP> 2
Burger	NNP^<NP> 1
Burnell	NNP^<NP> 1
Burning	NNP^<NP> 1
Burrows	NNP^<NP> 2
Bus	NNP^<NP> 2
Bush	NNP^<NP> 5
But	CC^<S> 28	CC^<FRAG> 2	CC^<SBARQ> 2	CC^<VP> 1
Butterfly	NNP^<NP> 1
Buwei	NNP^<NP> 1
Buxton	NNP^<NP> 1
Buy	VB^<ROOT> 1
Buñuel	NNP^<NP> 1
By	IN^<PP,ROOT> 17	IN^<PP,S> 12
C	NNP^<NP> 5
CAROLS	NNPS^<NP> 1
CBS	NNP^<NP> 1
CC	NNP^<NP> 4
CD	NN^<NP> 1
CDs	NNS^<NP> 1
CEI	NNP^<NP> 1
CEO	NN^<NAC> 1
CFL	NN^<NP> 9
CFLs	NNS^<NP> 4
CIS	NNP^<NP> 1
CITIC	NNP^<PP> 1
CNRS	NNP^<NP> 2
CONV_050815c_03.10	NNP^<NP> 1
CRA	NNP^<NP> 1
CUC	NNS^<NP> 2	NN^<NP> 2
CW	NNP^<NP> 1
Ca-	UH^<SQ> 1
Cafasso	NNP^<NP> 1
Caffasso	NNP^<NP> 1
Caitlin	NNP^<NP> 1
California	NNP^<NP> 13
Calle	FW^<NP> 1
Calling	NNP^<VP> 1
Calvary	NNP^<NP> 1
Calvinist	JJ^<ADJP> 1
Calzolari	NNP^<NP> 1
Cambridge	NNP^<NP> 3
Came	VBD^<VP> 1
Camp	NNP^<NP> 2
Campbell	NNP^<NP> 4
Camps	NNS^<NP> 1
Campus	NNP^<NP> 1
Can	MD^<SQ> 4
Canada	NNP^<NP> 10
Canadian	JJ^<NP> 4	NNP^<NP> 1
Canadians	NNPS^<NP> 1
Cancun	NNP^<NP> 2
Cannes	NNP^<NP> 2
Cans	NNPS^<NP> 1
Cantón	NNP^<NP> 3
Caparrós	NNP^<NP> 2
Capital	NNP^<NP> 1
Capote	NNP^<NP> 1
Captain	NNP^<NP> 1
Captured	VBN^<VP> 1
Caraibes	NNP^<NP> 1
Carbet	NNP^<NP> 1
Card	NNP^<NP> 1
Cardenas	NNP^<NP> 1
Cardinals	NNPS^<NP> 1	NNP^<NP> 1
Career	NN^<NP> 6	NNP^<NP> 1
Caribbean	JJ^<NP> 1	NNP^<NP> 1
Carl	NNP^<NP> 1
Carlo	NNP^<NX> 1
Carly	NNP^<NP> 1
Carnegie	NNP^<NP> 1
Carnival	NNP^<NP> 1
Carolina	NNP^<NP> 4
Caron	NNP^<NP> 1
Carrano	NNP^<NP> 5
Carrasco	NNP^<NP> 1
Carrol	NNP^<NP> 1
Case	NNP^<NP> 2	NN^<NP> 1
Cassandra	NNP^<NP> 1
Cassation	NNP^<NP> 1
Castamere	NNP^<NP> 2
Castle	NNP^<NP> 2
Catarin	NNP^<NP> 1	NNP^<PP> 1
Catarina	NNP^<NP> 1
Catbird	NNP^<NP> 1
Catedral	NNP^<NP> 1
Cathedral	NNP^<NP> 1
Catholic	NNP^<NP> 5	JJ^<NP> 2	JJ^<ADJP> 1
Catholicism	NN^<NP> 1
Cathy	NNP^<NP> 1
Cause	IN^<S,ROOT> 1
Cavalcade	NNP^<NP> 1
Cavaliers	NNPS^<NP> 1
Cave	NNP^<NP> 1
Cemetery	NNP^<NP> 4
Census	NNP^<NP> 2
Center	NNP^<NP> 10
Central	NNP^<NP> 3
Centre	NNP^<NP> 3
Centro	NNP^<NP> 1
Centuries	NNS^<NP> 1
Century	NN^<NP> 2	NNP^<NP> 1
Cereal	NNP^<NP> 1
Certeau	NNP^<NP> 1
Chad	NNP^<NP> 1
Chadli	NNP^<NP> 1
Chaharbagh	NNP^<NP> 1
Chalcis	NNP^<NP> 1
Challenge	NNP^<NP> 1
Chambermaid	NNP^<NP> 1
Chambers	NNP^<NP> 1
Champion	NNP^<NP> 1
Championship	NNP^<NP> 2
Champs	NNP^<NP> 1
Chan	NNP^<NP> 3	NNP^<NX> 1
Chandler	NNP^<NP> 1
Change	NNP^<NP> 1
ChangeCoordSys	NNP^<NP> 2
Changpei	NNP^<NP> 1
Changzhou	NNP^<NP> 1
Channel	NNP^<NP> 2
Chao	NNP^<NP> 6
Chaos	NNP^<NP> 1
Chapel	NNP^<NP> 1
Chapter	NNP^<NP> 3
Character	NNP^<NP> 1
Charles	NNP^<NP> 7
Charleston	NNP^<NP> 1
Charlie	NNP^<NP> 2
Charmaz	NNP^<NP> 1
Chase	NNP^<NP> 1
Chasing	NNP^<VP> 2
Chateaux	NNP^<NP> 1
Chatham	NNP^<NP> 6
Chathams	NNPS^<NP> 10
Chatnam	NNP^<NP> 1
Che	NNP^<NX> 1
Cheap	JJ^<ADJP> 1
Cheaper	NNP^<ADJP> 1
Checa	NNP^<NP> 1
Cheer	VB^<VP> 1
Chehel	NNP^<NP> 2
Chelsea	NNP^<NP> 1
Cheng	NNP^<NP> 1
Cherokee	NNP^<NP> 1
Chet	NNP^<NP> 1
Cheuk	NNP^<NP> 3
Cheung	NNP^<NP> 2
Chevalier	NNP^<NP> 3
Chi-fung	NNP^<NP> 1
Chi-wai	NNP^<NP> 2
Chiang	NNP^<NP> 3	NNP^<NX> 1
Chicago	NNP^<NP> 2
Chief	NNP^<NP> 3
Chihuahua	NNP^<NP> 1
Child	NNP^<NP> 2
Children	NNS^<NP> 1
Chimes	NNP^<NP> 1
Chin	NNP^<NP> 1
China	NNP^<NP> 13
Chinese	JJ^<NP> 6	NNP^<NP> 1
Chinoise	NNP^<NP> 1
Chitonga	NNP^<ADJP> 1	NNP^<NP> 1
Choice	NNP^<NP> 3
Chomsky	NNP^<NP> 6
Chong	NNP^<NP> 1
Chow	NNP^<NX> 1
Chris	NNP^<NP> 1
Christ	NNP^<NP> 1
Christchurch	NNP^<NP> 3
Christian	JJ^<NP> 7	NNP^<NP> 2
Christianity	NNP^<NP> 3
Christians	NNS^<NP> 1
Christie	NNP^<NP> 1
Christmas	NNP^<NP> 3
Christopher	NNP^<NP> 1	NNP^<NX> 1
Chrome	NNP^<NP> 3
Chronicle	NNP^<NP> 1
Chu	NNP^<NP> 2
Chuck	NNP^<NP> 1
Chudnov	NNP^<NP> 1
Chun	NNP^<NP> 1
Chung	NNP^<NP> 1
Church	NNP^<NP> 26	NNP^<NAC> 2
Churches	NNS^<NP> 1
Cimarron	NNP^<NP> 1
Cincinnati	NNP^<NP> 2
Cinematic	NNP^<NP> 1
Circle	NNP^<NAC> 1	NNP^<NP> 1
Circuit	NNP^<NP> 5
Citation	NNP^<NP> 1
Cities	NNS^<NP> 2
Citing	VBG^<VP> 1
Citizens	NNS^<NP> 1
City	NNP^<NP> 22	NNP^<NX> 2
Civic	NNP^<NP> 10
Civil	NNP^<NP> 3
Claim	NNP^<NAC> 1
Claire	NNP^<NP> 2
Clairmont	NNP^<NP> 1
Clambake	NNP^<NP> 1
Clara	NNP^<NP> 1
Clarke	NNP^<NP> 1
Class	NNP^<ADJP> 1
Claudia	NNP^<NP> 1	NNP^<NX> 1
Claudio	NNP^<NP> 1
Clay	NNP^<NP> 1
Clean	NNP^<NP> 1
Clearwater	NNP^<NP> 1
Clem	NNP^<NP> 1
Cleopatra	NNP^<NP> 1
Cleveland	NNP^<NP> 18
Cliffs	NNPS^<NP> 1
Cliffside	NNP^<NP> 1
Climate	NN^<NP> 3	NNP^<NP> 1
Clinton	NNP^<NP> 1
Close	NNP^<ADJP> 1	NNP^<NP> 1
Clothing	NN^<NP> 1
Cloud9	NNP^<NP> 1
Clouds	NNPS^<NP> 2	NNP^<NP> 1
Club	NNP^<NP> 4
Clyst	NNP^<NP> 1
Co-founder	NN^<NP> 1
CoM	NN^<NP> 9
Coase	NNP^<NP> 3
Coast	NNP^<NP> 1
Cochin	NNP^<NP> 1
Cocteau	NNP^<NP> 1
Code	NNP^<NP> 1
Coffeyville	NNP^<NP> 1
Cognitive	JJ^<NP> 3	NNP^<NP> 1
Cohen	NNP^<NP> 1
Colbert	NNP^<NP> 2
Cold	JJ^<ADJP> 1
Cole	NNP^<NP> 1
Colette	NNP^<NP> 1
Colin	NNP^<NP> 2
Collaboration	NNP^<NP> 1
Collection	NNP^<NP> 1
Collections	NNS^<NP> 1
College	NNP^<NP> 4	NN^<NP> 1
Collins	NNP^<NP> 4	NNP^<NX> 1
Colonel	NNP^<NP> 2
Colonial	JJ^<NP> 1
Colorado	NNP^<NP> 1
Colorful	JJ^<NP> 1
Colton	NNP^<NP> 1
Columbus	NNP^<NP> 1
Columns	NNPS^<NP> 1
Combined	NNP^<NP> 2
Come	VB^<VP> 2
Comeback	NNP^<NP> 1
Comic	NNP^<NP> 3
Comics	NNP^<NP> 1
Commanders	NNS^<NP> 1
Commission	NNP^<NP> 1
Commissioner	NNP^<NP> 1
Commitment	NN^<NP> 1
Committee	NNP^<NP> 1
Commons	NNP^<NP> 6
Communications	NNPS^<NP> 1
Communion	NNP^<NP> 1
Communist	NNP^<NP> 1
Community	NNP^<NP> 1
Compact	JJ^<NP> 1
Comparative	JJ^<NP> 1
Comparing	NNP^<VP> 1
Completed	VBN^<VP> 1
Completely	RB^<ADJP> 1	RB^<ADVP> 1
Computational	NNP^<NP> 1
Computer	NNP^<NP> 1
Computing	NNP^<NP> 1
Comédie	NN^<NP> 2
Con	NNP^<NP> 1
Conclusion	NN^<NP> 2
Conclusions	NNS^<NP> 1
Conference	NNP^<NP> 1
Confessions	NNPS^<NP> 2
Congress	NNP^<NP> 2
Connecticut	NNP^<NP> 1
Conrad	NNP^<NP> 1
Conroy	NNP^<NP> 1
Consequently	RB^<ADVP,alone> 1
Conservation	NNP^<NP> 1
Conservatoire	NNP^<NP> 2
Consider	VB^<VP> 2
Consideration	NNP^<NP> 1
Considering	VBG^<PP> 2
Constantine	NNP^<NP> 1
Constitution	NNP^<NP> 3
Construction	NNP^<NP> 1	NN^<NP> 1
Constructions	NNPS^<NP> 1
Consulate	NNP^<NP> 3
Consumption	NNP^<NP> 1
Contains	VBZ^<VP> 1
Content	NNP^<NP> 1
Contest	NNP^<NP> 1
Continental	NNP^<NP> 3
Continuity	NNP^<NP> 1
Contributions	NNS^<NP> 1
Convention	NNP^<NP> 2
Conversion	NN^<NP> 1
Cool	JJ^<NP> 1
Cooper	NNP^<NP> 1
Copenhagen	NNP^<NP> 2
Coppergate	NNP^<NP> 1
Copying	NNP^<NP> 1
Cornell	NNP^<NP> 1
Corporation	NNP^<NP> 1
Corps	NNP^<NP> 4
Corpus	NNP^<NP> 1
Correct	JJ^<ADJP> 4
Correspondence	NNP^<NP> 1
Cortese	NNP^<NP> 4
Coruña	NNP^<NP> 3
Cosmic	NNP^<NP> 1
Cosplay	NNP^<NP> 1	NN^<NP> 1
Cottage	NNP^<NP> 1
Could	MD^<SQ> 2	MD^<VP> 1
Council	NNP^<NP> 5	NN^<NP> 3	NNP^<NAC> 1
Counsel	NNP^<NP> 1
Counseling	NNP^<ADJP> 1	NN^<NP> 1
Counselor	NN^<NP> 1
Count	NNP^<NP> 1
Countdown	NNP^<NP> 3
Counter-Strike	NNP^<NP> 1
Country	NNP^<NP> 3	NN^<NP> 1
County	NNP^<NP> 8	NNP^<NAC> 1
Court	NNP^<NP> 14
Courtois	NNP^<NP> 1
Cowboys	NNPS^<NP> 1
Crabs	NNPS^<NP> 1
Cream	NNP^<NP> 1
Creative	NNP^<NP> 6
Credibility	NN^<NP> 1
Creek	NNP^<NP> 4
Crimea	NNP^<NP> 1
Critics	NNPS^<NAC> 1	NNS^<NP> 1
Croft	NNP^<NP> 1
Cross	NNP^<NP> 2
Cross-clause	JJ^<NP> 1
Crossing	VBG^<VP> 1
Croucher	NNP^<NP> 1
Crown	NNP^<NP> 1
Cruden	NNP^<NP> 1
Cruise	NNP^<NP> 6
Cruse	NNP^<NP> 1
Cruz	NNP^<NP> 1
Cry	NNP^<NP> 1
Crystal	NNP^<NP> 1
Cuba	NNP^<NP> 7
Cuban	JJ^<NP> 7
Cucumber	NNP^<NP> 1
Culture	NNP^<NP> 5
Cup	NNP^<NP> 12
Cups	NNPS^<NP> 1
Currently	RB^<ADVP,alone> 2
Curve	NNP^<NP> 1
Customs	NNS^<NP> 1
Cuthbert	NNP^<NP> 1
Cuyahoga	NNP^<NP> 2
Cyd	NNP^<NP> 1
Cynthia	NNP^<NP> 1
Cyrus	NNP^<NP> 1
Czechoslovakia	NNP^<NP> 1
Cérebro	NNP^<NP> 3
César	NNP^<NP> 2
Cómbita	NNP^<NP> 1
D	NNP^<NP> 2	NN^<NP> 1
D.	NNP^<NX> 1
D.C.	NNP^<NP> 4
D2	NN^<NP> 2
DAB	NNP^<NP> 8	NN^<NP> 1
DBE	NNP^<NX> 1
DC	NNP^<NP> 1
DIRECTIONS	NNS^<NP> 1
DKK	$^<NP> 7
DNA	NN^<NP> 4
DPRK	NNP^<NP> 1
Daily	NNP^<NP> 2	RB^<NP> 1
Dale	NNP^<NP> 1
Dallas	NNP^<NP> 2
Dalmatia	NNP^<NP> 1
Daly	NNP^<NP> 2
Damascus	NNP^<NP> 1
Damasus	NNP^<NP> 1
Dame	NNP^<NP> 2
Dan	NNP^<NP> 3
Dancing	NNP^<VP> 1
Daniel	NNP^<NP> 24
Daniela	NNP^<NP> 1
Danish	JJ^<NP> 2	NNP^<NP> 1
Danly	NNP^<NP> 1
Danny	NNP^<NP> 1
Darfur	NNP^<NP> 2
Dario	NNP^<NP> 1
Dark	NNP^<NP> 1
Darmanin	NNP^<NP> 1
Data	NN^<NP> 1
Date	NNP^<NP> 1
Datos	NNP^<NP> 1
Daughters	NNP^<NAC> 1
David	NNP^<NP> 3
Davis	NNP^<NP> 2
Dawson	NNP^<NP> 1
Day	NNP^<NP> 2
Days	NNPS^<NP> 1
Dazzling	NNP^<NP> 1
De	NNP^<NP> 4	NNP^<NX> 1
DeJesús	NNP^<NP> 1
Dead	NNP^<NP> 1
Dean	NNP^<NP> 3
Debbie	NNP^<NP> 8
December	NNP^<NP> 7
Deco	NNP^<NP> 1
Deer	NNP^<NP> 1
Defense	NNP^<NP> 3
Definition	NNP^<NP> 1
Deixis	NNP^<NP> 1
Delta	NNP^<NP> 1
Demante	NNP^<NP> 1
Democratic	NNP^<NP> 9
Democrats	NNPS^<NP> 1
Demosisto	NNP^<NP> 2
Deng	NNP^<NP> 1
Denmark	NNP^<NP> 5
Dennis	NNP^<NP> 3
Denver	NNP^<NP> 1
Department	NNP^<NP> 8
Departments	NNPS^<NP> 1
Depending	VBG^<PP> 2
Depth	NN^<NP> 1
Descriptive	NNP^<NP> 1
Deseret	NNP^<NP> 1
Desert	NNP^<NP> 4
Design	NN^<NP> 1
Despite	IN^<PP,S> 9
Detection	NN^<NP> 1
Detroit	NNP^<NP> 1
Devlin	NNP^<NP> 1
Devocht	NNP^<NP> 4
Devon	NNP^<NP> 2
Diary	NNP^<NP> 3
Did	VBD^<SQ> 1
Died	VBD^<VP> 2
Diego	NNP^<NP> 1
Differences	NNS^<NP> 1
Digi	NNP^<NP> 1
Digimon	NNP^<NP> 1
Digital	JJ^<NP> 1
Dinghies	NNPS^<NP> 2
Director	NNP^<NP> 1
Disabilities	NNPS^<NP> 1
Disabled	JJ^<NP> 1
Discourse	NN^<NP> 1
Discovery	NNP^<NP> 2
Discussing	VBG^<VP> 1
Discussion	NN^<NP> 2
Disney	NNP^<NP> 2
Displays	NNS^<NP> 1
Distancia	NNP^<NP> 1
Distant	JJ^<NP> 1
District	NNP^<NP> 7	NNP^<UCP> 1
Dixam	NNP^<NP> 1
Do	VBP^<SQ> 10	VB^<VP> 7	VB^<SQ> 2	NNP^<VP> 1	VB^<ROOT> 1
Doctor	NNP^<NP> 2	NNP^<NX> 1
Document	NN^<NP> 1
Domenico	NNP^<NP> 1
Dominica	NNP^<NP> 1
Dominique	NNP^<NP> 1
Domínguez	NNP^<NP> 2
Donald	NNP^<NP> 2
Donatus	NNP^<NP> 1
Doors	NNPS^<NP> 1
Dostoyevsky	NNP^<NP> 1
Double	NNP^<ADJP> 1
Douglas	NNP^<NP> 1
Douglass	NNP^<NP> 1
Downton	NNP^<NP> 1
Downtown	NNP^<NP> 3	NN^<ADVP> 1
Dozen	NNP^<NP> 1
Dr	NNP^<NP> 1
Dr.	NNP^<NP> 2
Draft	NNP^<NP> 1
Drama	NNP^<NP> 1
Dramatic	NNP^<NP> 1
Dranove	NNP^<NP> 1
Dress	NN^<NP> 1
Dries	NNP^<NP> 3
Drink	NN^<NP> 1
Drinks	NNS^<NP> 1
Driver	NN^<NP> 1
Driving	VBG^<VP> 1
Dubai	NNP^<NP> 1
Duchatelet	NNP^<NP> 1
Due	JJ^<PP> 4
Duke	NNP^<NP> 1
Dumas	NNP^<NP> 2
Duo	NNP^<NP> 1
Duran	NNP^<NP> 2
Durham	NNP^<NP> 5
During	IN^<PP,S> 10
Dust	NNP^<NP> 1	NN^<NP> 1
Dye	NNP^<NP> 1
Dymoke	NNP^<NP> 1
Dynamic	NNP^<NP> 2	JJ^<ADJP> 1
Désirade	NNP^<NP> 1	NNP^<NX> 1
Désiré	NNP^<NP> 1
E	NNP^<NP> 5	FW^<S> 1	RB^<NP> 1
E-meter	NNP^<NP> 1
E.	FW^<NP> 1
EDGE	NNP^<NP> 1
ESA	NNP^<NP> 1
ESTAR	NNP^<NP> 1
Each	DT^<NP> 2
Earl	NNP^<NP> 1
Early	JJ^<NP> 11	RB^<ADVP> 2
Earth	NNP^<NP> 1	NN^<NP> 1
East	NNP^<NP> 11	RB^<ADVP> 2	NNP^<ADJP> 1	NNP^<ADVP> 1
Eastern	NNP^<NP> 3
Easterners	NNS^<NP> 1
Easy	NNP^<NP> 1
Eat	VB^<NP> 1
Eberhard	NNP^<NP> 1
Ebert	NNP^<NP> 1
Ebor	NNP^<NP> 1
Eboracum	NNP^<NP> 1
Economics	NN^<NP> 2	NNP^<NP> 1
Ed.	NN^<NP> 1
Eddie	NNP^<NP> 2
Eden	NNP^<NP> 1
Edge	NNP^<NP> 1
Edgewater	NNP^<NP> 2
Editorial	JJ^<NP> 1
Educación	NNP^<NP> 1
Education	NNP^<NP> 4	NN^<NP> 2
Educational	NNP^<ADJP> 1	NNP^<NP> 1
Edward	NNP^<NP> 3
Edwardsiella	FW^<NP> 1
Efforts	NNS^<NP> 1
Egypt	NNP^<NP> 1
Eight	CD^<NP> 1
Einstein	NNP^<NP> 2
El	NNP^<NP> 1
Elaine	NNP^<NP> 1
Eleanor	NNP^<NP> 1
Election	NN^<NP> 1
Electrical	NNP^<NP> 1
Elements	NNS^<NP> 1
Elena	NNP^<NP> 1
Elevator	NNP^<NP> 2
Elia	NNP^<NP> 2
Elinor	NNP^<NP> 1
Elisha	NNP^<NP> 1
Elizabeth	NNP^<NP> 3
Elliott	NNP^<NP> 1
Ellon	NNP^<NP> 2
Elsevier	NNP^<NP> 4
Elviña	NNP^<NP> 1
Emam	NNP^<NP> 1
Emeritus	NNP^<NP> 1
Emission	NN^<NP> 1
Emmy	NNP^<NP> 1
Emona	NNP^<NP> 1
Emperor	NNP^<NP> 2
Empire	NNP^<NP> 2
Empress	NNP^<NP> 1
En	NNP^<NP> 1
End	NN^<NP> 1
Endless	NNP^<NP> 1
Energy	NNP^<NP> 2
Engels	NNP^<NP> 1
Engineering	NNP^<NP> 1
Engineers	NNPS^<NP> 2
England	NNP^<NP> 21
Englewood	NNP^<NP> 1
English	NNP^<NP> 21	JJ^<NP> 6	JJ^<ADJP> 2
Enjambment	NN^<NP> 3
Enjoy	VB^<VP> 1
Entrance	NN^<NP> 1
Enver	NNP^<NP> 1
Environmental	NNP^<NP> 1
Epic	NNP^<NP> 3
Episcopal	NNP^<NP> 1
Episcopalian	NNP^<NP> 1
Epistemic	JJ^<NP> 2
Equivalence	NNP^<NP> 4
Eric	NNP^<NP> 1
Erie	NNP^<NP> 2
Eritrea	NNP^<NP> 1
Ernest	NNP^<NP> 1
Escola	NNP^<NP> 3
Esfahan	NNP^<NP> 1
Esna	NNP^<NP> 1
Esports	NNPS^<NP> 1
Essentially	RB^<ADVP,alone> 1
Estimated	VBN^<NP> 1
Estimates	NNS^<NP> 1
Estonia	NNP^<NP> 1
Estonian	JJ^<NP> 1
Etudes	NNP^<NP> 1
Eugene	NNP^<NP> 3
Euler	NNP^<NP> 3
Eunice	NNP^<NP> 1
Eureka	NNP^<NP> 2
Europe	NNP^<NP> 6
European	JJ^<ADJP> 2	JJ^<NP> 1	NNP^<NP> 1
Eusebius	NNP^<NP> 2
Eva	NNP^<NP> 1
Evangelical	NNP^<ADJP> 1
Evans	NNP^<NP> 2
Evanston	NNP^<NP> 1
Evansville	NNP^<NP> 3
Eve	NNP^<NP> 4
Evelyn	NNP^<NP> 1
Even	RB^<SBAR> 3	RB^<ADVP,alone> 2	RB^<ADVP> 1	RB^<NP> 1
Eventually	RB^<ADVP,alone> 2
Ever	RB^<SBAR> 1
Every	DT^<NP> 2
Everything	NN^<NP> 1
Evolution	NNP^<NP> 2
Example	NN^<NP> 1
Except	IN^<PP,S> 1
Executive	JJ^<NP> 1
Exercises	NNP^<NP> 1
Exercitationes	NNP^<NP> 1
Exeter	NNP^<NP> 4
Exhibit	NN^<NP> 1
Experience	NNP^<NP> 1	VB^<VP> 1
Experimental	JJ^<NP> 1
Experts	NNS^<NP> 1
Explorer	NNP^<NP> 10
Expo	NNP^<NP> 2
Expressway	NNP^<NP> 3
Extract	NNP^<NP> 2	NNP^<VP> 1
Extracts	NNPS^<NP> 1
Eye	NN^<NP> 1
F	NNP^<NP> 8
F&AM	NNP^<NP> 2
FDI	NN^<NP> 1
FFFF	NNP^<NP> 1
FIFA	NNP^<NP> 3	NNP^<PRN> 1
FIRST	NNP^<NP> 4
FRS	NNP^<NP> 1
FTU	NNP^<NP> 5
FUTURE	JJ^<NP> 1
Faaborg	NNP^<NP> 3
Fabiani	NNP^<NP> 1
Fabo	NNP^<NP> 1
Facebook	NNP^<NP> 1	NN^<NP> 1
Factor	NNP^<NP> 11	NN^<NP> 1
Factory	NNP^<NP> 2
Failure	NNP^<NP> 1
Fair	NNP^<NP> 4
Fairway	NNP^<NP> 2
Fake	NNP^<NP> 1
Falls	NNP^<NP> 1
Fame	NNP^<NP> 3
Fan	NNP^<NP> 3	NN^<NP> 1
Fang	NNP^<NP> 2
Fantoni	NNP^<NP> 1
Faretta	NNP^<NP> 1
Farouk	NNP^<NP> 1
Fassbinder	NNP^<NP> 1
Fawn	NNP^<NP> 1
Fayetteville	NNP^<NP> 1
February	NNP^<NP> 8
Federal	NNP^<NP> 4
Felice	NNP^<NX> 1
Felix	NNP^<NP> 1
Fellow	NNP^<NP> 1	NN^<NP> 1
Fellowship	NNP^<NP> 1
Feng	NNP^<NP> 1
Fenway	NNP^<NP> 1
Ferjani	NNP^<NP> 1
Fernandel	NNP^<NP> 1
Fernandez	NNP^<NP> 1
Fernando	NNP^<NP> 1
Fernández	NNP^<NP> 2
Ferry	NN^<NP> 1
Fest	NNP^<NP> 1
Festival	NNP^<NP> 9
Festivals	NNS^<NP> 1
Field	NNP^<NP> 1	NN^<NP> 1
Fifth	RB^<ADVP,alone> 1
Fighting	NNP^<VP> 3
Figure	NNP^<NP> 8
Figures	NNS^<NP> 1
File	NN^<NP> 1	VB^<VP> 1
Filippini	NNP^<NP> 1
Fillmore	NNP^<NP> 16
Film	NNP^<NP> 4	NNP^<NAC> 1
Final	JJ^<NP> 1
Finally	RB^<ADVP,alone> 7
Finance	NNP^<NP> 1
Finest	JJS^<NP> 1
Finkelstein	NNP^<NX> 1
Finland	NNP^<NP> 1
Finley	NNP^<NP> 1
Finn	NNP^<NP> 1
Fired	VBD^<VP> 1
Firefox	NNP^<NP> 2
First	RB^<ADVP,alone> 10	JJ^<ADVP> 3	NNP^<NP> 2	RB^<ADVP> 1
Fisheries	NNPS^<NP> 1
Fisht	NNP^<NP> 1
Five	CD^<NP> 2
Flag	NNP^<NP> 2
Flight	NNP^<NP> 1	NN^<NP> 1
Flip	NN^<NP> 1
Flora	NN^<NP> 1
Florence	NNP^<NP> 2
Flores	NNP^<NP> 1
Florida	NNP^<NP> 3
Fluorescent	JJ^<NP> 1
Folies	NNPS^<NP> 1
Follow	NN^<ADJP> 1
Following	VBG^<PP> 3
Food	NNP^<NP> 1	NN^<NP> 1
Foolhardy	JJ^<NP> 1
For	IN^<PP,S> 34	IN^<PP,PRN> 1	IN^<PP,SQ> 1	IN^<WHPP,SBARQ> 1
Force	NNP^<NP> 2
Foreign	JJ^<NP> 1	NNP^<NP> 1
Foreman	NNP^<NP> 1
Forensic	NNP^<NP> 1
Forester	NNP^<NP> 1
Forge	NNP^<NP> 1
Forget	VB^<VP> 1
Formal	NNP^<NP> 1
Formica	FW^<NP> 4
Fort	NNP^<NP> 29
Forties	NNPS^<NP> 1
Fortunately	RB^<ADVP,alone> 1
Forty	CD^<NP> 1
Foundation	NNP^<NP> 9
Foundations	NNS^<NP> 1
Founded	VBN^<VP> 1
Fountain	NNP^<NP> 1
Four	CD^<NP> 3
Fourth	RB^<ADVP,alone> 1
Fox	NNP^<NP> 1
Fragments	NNS^<NP> 1
Frame	NNP^<NP> 1	NN^<NP> 1
FrameNet	NNP^<NP> 3
Frames	NNS^<NP> 1
Framework	NNP^<NP> 1
France	NNP^<NP> 12
Frank	NNP^<NP> 10
Frankfurt	NNP^<NP> 1
Française	NNP^<NP> 2
François	NNP^<NP> 3
Frederick	NNP^<NP> 1
Free	NNP^<NP> 3	JJ^<NP> 1
Freedom	NNP^<NP> 2
Freemasonry	NNP^<NP> 2
Freewinds	NNP^<NP> 4
Freight	NN^<NP> 1
Freighters	NNPS^<NP> 1
French	JJ^<NP> 7	NNP^<NP> 5	JJ^<ADJP> 2
Fri	NNP^<NP> 1
Friday	NNP^<NP> 13
Friedkin	NNP^<NP> 1
Friedrich	NNP^<NP> 1
Friedrichstrasse	NNP^<NP> 1
Frisco	NNP^<NP> 1
From	IN^<PP,S> 14	IN^<PP,FRAG> 7	IN^<PP,PP> 2
Frontier	NNP^<NP> 1
Frontiers	NNP^<NP> 3	NNPS^<NP> 1
Frontpage	NN^<NP> 1
Fuad	NNP^<NP> 1
Full	JJ^<NP> 2
Functional	NNP^<NP> 1
Funen	NNP^<NP> 2
Fung	NNP^<NP> 1
Further	RBR^<ADVP> 2	JJR^<NP> 1
Furthermore	RB^<ADVP,alone> 3
Future	JJ^<NP> 3
Félicie	NNP^<NP> 1
G	NNP^<NP> 6
G.	NNP^<NP> 1
GB	NNP^<NP> 1
GIS	NN^<NP> 5	NNS^<NP> 2	NNP^<NP> 1
GMT	NN^<NP> 1
GNP	NN^<NP> 1
GNU	NN^<NP> 1
GPL	NNP^<NP> 1
GRF	NN^<NP> 4
GW	NNP^<NP> 1
Gabin	NNP^<NP> 1
Gabonese	JJ^<NP> 1
Gabriel	NNP^<NP> 1
Galante	NNP^<NP> 2
Galantino	NNP^<NP> 1
Galaxy	NN^<NP> 1
Galileo	NNP^<NP> 1
Galleries	NNPS^<NP> 1
Gallery	NNP^<NP> 1
Gallows	NNP^<NP> 2
Galois	NNP^<NP> 27
Game	NNP^<NP> 6	NNP^<NAC> 2
Gameplay	NN^<NP> 1
Games	NNPS^<NP> 3	NNS^<NP> 1
García	NNP^<NP> 1
Gardens	NNPS^<NP> 1
Gary	NNP^<NP> 2
Gass	NNP^<NP> 2
Gates	NNPS^<NP> 2
Gaul	NNP^<NP> 1
Gawker.com	NNP^<NP> 1
Gazette	NNP^<NP> 1
Gebo	NNP^<NP> 1
General	NNP^<NP> 10
Generally	RB^<ADVP,alone> 1
Generals	FW^<NP> 1
Genesis	NNP^<NP> 2
Genevieve	NNP^<NP> 1
Genova	NNP^<NP> 1
Geofence	NN^<NP> 2
Geofences	NNS^<NP> 2
Geographic	JJ^<NP> 3
George	NNP^<NP> 11
Georges	NNP^<NP> 1
Gerald	NNP^<NP> 1
German	JJ^<NP> 5	JJ^<ADJP> 4	NNP^<NP> 2	NN^<NP> 1
Germans	NNPS^<NP> 1
Germany	NNP^<NP> 5
Gerulaitis	NNP^<NP> 1
Get	VB^<VP> 14
Ghana	NNP^<NP> 2
Ghaza	NNP^<NP> 1
Ghirlandaio	NNP^<NP> 1
Ghost	NNP^<NP> 1
Ghostbusters	NNP^<NP> 1
Giannini	NNP^<NP> 1
Gigaloader	NNP^<NP> 1
Gilbert	NNP^<NP> 1
Gilmore	NNP^<NP> 2
Giovanni	NNP^<NP> 1
Girls	NNP^<NP> 2	NNPS^<NP> 1
Gish	NNP^<NP> 1
Given	VBN^<PP> 2	VBN^<VP> 1
Glendale	NNP^<NP> 1
Glenn	NNP^<NP> 1
Gliders	NNPS^<NP> 3
Global	NNP^<NP> 5
Globe	NNP^<NP> 1
Glove	NNP^<NP> 1
Gobierno	FW^<NP> 1
God	NNP^<NP> 3
Godiva	NNP^<NP> 1
Gold	NNP^<NP> 1
Goldbach	NNP^<NP> 1
Goldberg	NNP^<NP> 1
Golden	NNP^<NP> 2
Goldsmith	NNP^<NP> 10
Gomez	NNP^<NP> 1
Gonzaga	NNP^<NP> 1
Good	NNP^<NP> 3	JJ^<ADJP> 1	JJ^<INTJ> 1
Goode	NNP^<NP> 13
Google	NNP^<NP> 15
GoogleScholar	NNP^<NP> 1
Gorbachev	NNP^<NP> 3
Gordon	NNP^<NP> 18
Gosier	NNP^<NP> 1
Gospel	NNP^<NP> 4
Gospels	NNPS^<NP> 1
Government	NNP^<NP> 1	NN^<NP> 1
Grammar	NNP^<NP> 2	NN^<NP> 1
Grammatical	NNP^<NP> 1
Grand	NNP^<NP> 4
Grande	NNP^<NP> 3	NNP^<NX> 1
Granqvist	NNP^<NP> 2
Gratton	NNP^<NP> 1
Great	NNP^<NP> 8	JJ^<NP> 2
Greater	NNP^<NP> 1
Greek	JJ^<NP> 7	NNP^<NP> 7
Greeks	NNPS^<NP> 1
Green	NNP^<NP> 1
Greensboro	NNP^<NP> 2
Gregory	NNP^<NP> 1
Grenada	NNP^<NP> 1
Grenadines	NNP^<NP> 1
Greyhound	NNP^<NP> 2
Grigorenko	NNP^<NP> 1
Groningen	NNP^<NP> 1
Gross	NNP^<NP> 2
Ground	NNP^<NP> 1	NN^<ADJP> 1
Grounds	NNPS^<NP> 1
Group	NNP^<NP> 5
Growing	NNP^<VP> 1
Gruen	NNP^<NP> 1
Guadeloupe	NNP^<NP> 11
Guadeloupean	JJ^<NP> 1
Guangzhou	NNP^<NP> 1
Guardian	NNP^<NP> 2
Guest	NNP^<NP> 1
Guests	NNS^<NP> 1
Gulf	NNP^<NP> 2
Guruswamy	NNP^<NP> 2
Gustafon	NNP^<NP> 2
Gwadloup	FW^<NP> 1
Gwen	NNP^<NP> 1
Gérald	NNP^<NP> 1
Gérard	NNP^<NP> 1
Gómez	NNP^<NP> 1
H.	NNP^<NP> 1
HBO	NNP^<NP> 1
HECS	NNP^<NP> 1
HIV	NNP^<NP> 1
HMC	NNP^<NP> 1
HTML	NNP^<NP> 1
HUGE	JJ^<NP> 1
Hackers	NNS^<NP> 1
Had	VBD^<SINV> 1	VBD^<VP> 1
Haddo	NNP^<NP> 1
Hadibo	NNP^<NP> 4
Hadid	NNP^<NP> 7
Hafijj	NNP^<NP> 1	NNP^<NX> 1
Hagghier	NNP^<NP> 1	NNP^<NX> 1
Hajj	NNP^<NP> 8	NN^<NP> 1
Hakim	NNP^<NP> 2
Half	PDT^<NP> 1
Hall	NNP^<NP> 9
Halston	NNP^<NP> 1
Hamburg	NNP^<NP> 1
Hamdullah	NNP^<NP> 2
Hamill	NNP^<NP> 2
Hamilton	NNP^<NP> 1
Hana	FW^<NP> 1
Hannibal	NNP^<NP> 1
Hanrahan	NNP^<NP> 1
Hapupu	NNP^<NP> 2
Haram	NNP^<NP> 1
Harbor	NNP^<NP> 2
Harbour	NNP^<NP> 1
Harry	NNP^<NP> 7
Harvard	NNP^<NP> 3
Has	VBZ^<SQ> 1
Hasht	NNP^<NP> 1
Hassan	NNP^<NP> 1
Hassen	NNP^<NP> 1
Hau	NNP^<NP> 1
Haut	NNP^<NP> 1
Havana	NNP^<NP> 1
Have	VBP^<SQ> 1	VB^<S> 1
Having	VBG^<VP> 3
Hawaiian	NNP^<NP> 1
Hawaiʻi	NNP^<NP> 1
Hazard	NNP^<NP> 1
He	PRP^<NP> 101
Headley	NNP^<NP> 1
Heagle	NNP^<NP> 1
Heald	NNP^<NP> 4
Health	NNP^<NP> 1
HealthSpace	NNP^<NP> 1
Hear	VB^<VP> 1
Hebrew	NNP^<NP> 4	JJ^<NP> 1
Hebrews	NNPS^<NP> 1
Hee-Chan	NNP^<NP> 2
Heels	NNPS^<NP> 2
Hegemony	NNP^<NP> 1
Heian	NNP^<NP> 1
Heidelberg	NNP^<NP> 1
Heidenreich	NNP^<NP> 1
Heil	NNP^<NP> 1
Hein	NNP^<NP> 2
Hell	NNP^<NP> 1
Hellenic	JJ^<NP> 1
Helmut	NNP^<NP> 1
Helsinki	NNP^<NP> 2
Hence	RB^<ADVP,alone> 1
Henga	NNP^<NP> 3
Henry	NNP^<NP> 2
Her	PRP$^<NP> 17
Hera	NNP^<NP> 1
Herald	NNP^<NP> 1
Herat	NNP^<NP> 1
Here	RB^<ADVP,alone> 5	RB^<ADVP> 2
Heritage	NNP^<NP> 4
Hermann	NNP^<NP> 1
Hernan	NNP^<NP> 1
Herrick	NNP^<NP> 4
Herzegovina	NNP^<NP> 1
Hey	UH^<INTJ> 2
Hieronymus	NNP^<NP> 2
High	NNP^<NP> 3	JJ^<ADJP> 2	JJ^<NP> 1
Higuchi	NNP^<NP> 16	NNP^<PRN> 1
Hilary	NNP^<NP> 2
Hill	NNP^<NP> 2
Hills	NNP^<NP> 1
Hilton	NNP^<NP> 1
Hindu	NNP^<NP> 6	JJ^<NP> 1
Hiring	VBG^<VP> 1
Hirsch	NNP^<NP> 1
His	PRP$^<NP> 29
Hispanic	JJ^<NP> 1
Historic	NNP^<NP> 5	JJ^<NP> 1
Historically	RB^<ADJP> 1
History	NNP^<NP> 5	NN^<NP> 1
Hit	VB^<VP> 1
Hitler	NNP^<NP> 1
Hits	NNPS^<NP> 1
Hitwise	NNP^<NP> 1
Hmmm	UH^<INTJ> 1
Ho	NNP^<NP> 3
Hohokam	NNP^<NP> 2
Holden	NNP^<NX> 1
Holland	NNP^<NP> 1
Holly	NNP^<NP> 1
Hollywood	NNP^<NP> 1
HollyŁódź	NNP^<NP> 1
Holt	NNP^<NP> 25
Holy	NNP^<NP> 1
Home	NNP^<NP> 9	NN^<NP> 1
Homeland	NNP^<NP> 1
Homer	NNP^<NP> 1
Hong	NNP^<NP> 6
Honolulu	NNP^<NP> 1
Honor	NNP^<NP> 1
Hoop	NNP^<NP> 1
Hope	NNP^<NP> 1
Hoping	VBG^<VP> 1
Hopper	NNP^<NP> 2
Horace	NNP^<NP> 1
Horomona	NNP^<NP> 1
Horror	FW^<NP> 1
Horse	NNP^<NP> 1
Horsiesios	NNP^<NP> 5
Hospital	NNP^<NP> 1
Hotel	NNP^<NP> 5	NNP^<NX> 2
Hour	NNP^<NP> 1
House	NNP^<NP> 5
Household	NNP^<NP> 1
Houston	NNP^<NP> 1
How	WRB^<WHADVP> 18	WRB^<WHADJP> 3	WRB^<WHNP> 1
However	RB^<ADVP,alone> 32
Hu	NNP^<NP> 3
Hubbard	NNP^<NP> 1
Hudson	NNP^<NP> 3
Huffington	NNP^<NP> 2
Hugh	NNP^<NP> 3
Huguenots	NNPS^<NP> 1
Huh	UH^<NP> 3	UH^<INTJ> 1	UH^<S> 1
Hui	NNP^<NP> 1
Humanities	NNPS^<NP> 1
Hundreds	NNS^<NP> 2
Husayn	NNP^<NP> 1
Hutt	NNP^<NP> 3
Hwang	NNP^<NP> 2
Hwy	NNP^<NP> 1
Hybrid	JJ^<NP> 1
Hydraulica	NNP^<NP> 1
Hydrodynamica	NNP^<NP> 4
Hydrogen	NN^<NP> 1
HyperLink	NNP^<NP> 1
Hôpital	NNP^<NP> 1
I	PRP^<NP> 352	NNP^<NP> 4	JJ^<NP> 2	CD^<NP> 1	NNP^<QP> 1	NN^<NP> 1	PRP^<VP> 1
I'ile	FW^<NP> 1
I.=	JJ^<NP> 1
IATA	NNP^<NP> 4
ICI	NNP^<NP> 2
IE	NNP^<NP> 3
IE6	NNP^<NP> 7
IE9	NNP^<PRN> 1
IFN	NNP^<NP> 1
II	CD^<NP> 6
IMU	NNP^<NP> 1
IOTM	NNP^<NP> 1
IQ	NN^<NP> 1
IRC	NNP^<NP> 1
IRIS	NNP^<NP> 1
IRR	$^<QP> 1
Ian	NNP^<NP> 1
Ice	NNP^<NP> 1
Ichiyo	NNP^<NP> 1
Ichiyō	NNP^<NP> 3
Icon	NN^<NP> 1
Idaho	NNP^<NP> 1
Ide	NNP^<NP> 1
Idea	NNP^<NP> 1
Ideally	RB^<ADVP,alone> 1
Idiomaticity	NNP^<NP> 1
If	IN^<SBAR,S> 31	IN^<SBAR,SQ> 2	IN^<SBAR,ROOT> 1	IN^<SBAR,VP> 1
Ihara	NNP^<NP> 1
Ikhbariya	NNP^<NP> 1
Ildefonso	NNP^<NP> 1
Illinois	NNP^<NP> 1
Illyrian	JJ^<NP> 2
Image	NN^<NP> 33
Images	NNS^<NP> 1
Imagine	NNP^<VP> 1	VB^<VP> 1
Imam	NNP^<NP> 1
Imi	NNP^<NP> 2
Imitation	NNP^<NP> 1
Immacolata	NNP^<NP> 1
Immigrants	NNPS^<NP> 1
Immortal	NNP^<NP> 1
Immortals	NNPS^<NP> 2
Importantly	RB^<ADVP,alone> 1
In	IN^<PP,S> 154	IN^<PP,SINV> 4	IN^<SBAR,S> 2	IN^<PP,PRN> 1	IN^<PP,ROOT> 1
Incidentally	RB^<ADVP,alone> 1
Inclusive	JJ^<NP> 1
Indeed	RB^<ADVP,alone> 3
Indemnity	NNP^<NP> 1
Independent	NNP^<NP> 2
Index	NNP^<NP> 1
India	NNP^<NP> 3
Indiana	NNP^<NP> 6
Indianapolis	NNP^<NP> 2
Indians	NNPS^<NP> 4
Indonesia	NNP^<NP> 4
Indonesian	JJ^<NP> 3	NNP^<NP> 1
Infected	VBN^<NP> 1
Inferior	JJ^<NP> 1
Infernale	NNP^<NP> 1
Información	FW^<NP> 2
Information	NN^<NP> 4	NNP^<NP> 3
Ingram	NNP^<NP> 2
Inner	NNP^<NP> 1
Inside	NNP^<NP> 1
Insights	NNS^<NP> 1
Insofar	IN^<SBAR,S> 1
Inspector	NNP^<NP> 2
Inspiration	NNP^<NP> 1
Instead	IN^<PP,S> 1	RB^<PP> 1
Instinct	NNP^<NP> 1
Institute	NNP^<NP> 8
Institutional	JJ^<NP> 4
Instituto	NNP^<NP> 1
Instruments	NNPS^<NP> 1
Insurgency	NNP^<NP> 1
Interestingly	RB^<ADVP,alone> 2
Interior	NNP^<NP> 1
Interiors	NNPS^<NP> 1
International	NNP^<NP> 11
Internet	NNP^<NP> 22
Interplanetary	JJ^<NP> 1
Interpretation	NNP^<NP> 1
Interview	NN^<NP> 7	NNP^<NP> 1
Into	IN^<PP,VP> 1
Introduction	NN^<NP> 6
Inwood	NNP^<NP> 1
Ip	NNP^<NP> 2
Iran	NNP^<NP> 8
Iranian	JJ^<NP> 2	NNP^<NP> 1
Iraq	NNP^<NP> 2
Iraqi	JJ^<NP> 2	JJ^<ADJP> 1
Irish	NNP^<NP> 2	JJ^<NP> 1
Irving	NNP^<NP> 3
Is	VBZ^<SQ> 13	VBZ^<VP> 2
Isaac	NNP^<NP> 1
Isfahan	NNP^<NP> 10
Islam	NNP^<NP> 2
Islamic	JJ^<NP> 3	NNP^<UCP> 1
Islamophobia	NN^<NP> 1
Island	NNP^<NP> 7	NN^<NP> 1
Islands	NNPS^<NP> 3	NNS^<NP> 2	NNP^<NP> 1
Israel	NNP^<NP> 5
Israeli	JJ^<NP> 2
Istanbul	NNP^<NP> 1
It	PRP^<NP> 129
It's	PRP$^<NP> 1
Italian	JJ^<NP> 4	NNP^<NP> 1
Italy	NNP^<NP> 5
Its	PRP$^<NP> 5
Ivan	NNP^<NP> 1
Iván	NNP^<NP> 1
J	NNP^<NP> 2
J'	FW^<NP> 1
J.	NNP^<NP> 2
JA	NNP^<QP> 1
JFK	NNP^<NP> 1
JPL	NNP^<NP> 1
Jack	NNP^<NP> 5	NNP^<NX> 1
Jackson	NNP^<NP> 1
Jacob	NNP^<NP> 3
Jafari	NNP^<NP> 2
Jahan	NNP^<NP> 7
Jake	NNP^<NP> 1
Jamarat	NNP^<NP> 1
James	NNP^<NP> 6
Jane	NNP^<NP> 1
Janis	NNP^<NP> 1
Jann	NNP^<NP> 1
January	NNP^<NP> 21
Japan	NNP^<NP> 2
Japanese	JJ^<NP> 6	NNP^<NP> 3
Jaquier	NNP^<NP> 1
Jared	NNP^<NP> 4
Jarrold	NNP^<NP> 1
Jasny	NNP^<NP> 1
Jason	NNP^<NP> 1
Java	NNP^<NP> 1
Jean	NNP^<NP> 6
Jeanne	NNP^<NP> 4
Jeff	NNP^<NP> 2
Jeffrey	NNP^<NP> 1
Jenkins	NNP^<NP> 1
Jenks	NNP^<NP> 1
Jenna	NNP^<NP> 9
Jennifer	NNP^<NP> 2
Jensen	NNP^<NP> 2	NNP^<NX> 1
Jeremy	NNP^<NP> 1
Jerome	NNP^<NP> 16
Jerry	NNP^<NP> 1
Jersey	NNP^<NP> 3
Jerusalem	NNP^<NP> 1
Jesse	NNP^<NP> 1
Jessica	NNP^<NP> 2
Jesuit	JJ^<NP> 1
Jesus	NNP^<NP> 1
JetBlue	NNP^<NP> 1
Jew	NN^<NP> 1
Jewish	JJ^<NP> 3	JJ^<ADJP> 1
Jews	NNPS^<NP> 2
Jezebel	NNP^<NP> 1
Jiangsu	NNP^<NP> 1
Jim	NNP^<NP> 3
Jingū	NNP^<NP> 1
Jkthom	NN^<NP> 1
Joan	NNP^<NP> 1
Joel	NNP^<NP> 2
Johann	NNP^<NP> 5
Johar	NNP^<NP> 1
John	NNP^<NP> 7
Johnnie	NNP^<NP> 1
Johnson	NNP^<NP> 3
Joint	NNP^<NAC> 1
Joker	NNP^<NP> 1
Jolfa	NNP^<NP> 1
Jonathan	NNP^<NP> 2
Jones	NNP^<NP> 3
Jong	NNP^<NP> 1
Joo-Ho	NNP^<NP> 1
Jorvik	NNP^<NP> 1
Joseph	NNP^<NP> 4
Jr.	NNP^<NP> 3
Jubilee	NNP^<NP> 1
Judge	NNP^<NP> 3
Judiciary	NNP^<NP> 1
Jules	NNP^<NP> 3
Julfa	NNP^<NP> 2
Julian	NNP^<NP> 1
Julien	NNP^<NP> 4
July	NNP^<NP> 16
Junction	NNP^<NP> 2
June	NNP^<NP> 11
Jungwook	NNP^<NP> 1
Junius	NNP^<NP> 2
Just	RB^<ADVP,alone> 4	RB^<NP> 2	RB^<QP> 1
Justice	NNP^<NP> 3
Jérôme	NNP^<NP> 1
Jāmé	NNP^<NP> 1
Jūsan'ya	NNP^<NP> 1
K.C.	NNP^<NP> 1
K/psu	NN^<NP> 2
KCNA	NNP^<NP> 3
KPA	NNP^<NP> 6
KS	NNP^<NP> 1
Ka-chun	NNP^<NP> 1
Ka-ki	NNP^<NX> 1
Kabul	NNP^<NP> 1
Kadai	NNP^<ADJP> 1
Kaho	NNP^<NP> 1
Kai	NNP^<NP> 2
Kamen	NNP^<NP> 1
Kane	NNP^<NP> 5
Kansas	NNP^<NP> 1
Karim	NNP^<NP> 1
Karine	NNP^<NP> 1
Karl	NNP^<NP> 1
Karlgren	NNP^<NP> 1
Kate	NNP^<NP> 1
Katherinator	NNP^<NP> 2
Katherine	NNP^<NP> 1
Kathryn	NNP^<NP> 2
Katy	NNP^<NP> 1
Kawashima	NNP^<NP> 1
Kay	NNP^<NP> 2
Kayak	NNP^<NP> 1
Kazan	NNP^<NP> 1
Kazimir	NNP^<NP> 1
Keep	NNP^<VP> 3	VB^<VP> 1
Kendrick	NNP^<NP> 1
Kennedy	NNP^<NP> 1
Kermie	NNP^<NP> 1
Kermit	NNP^<NP> 1
Kerry	NNP^<NP> 1
Kevin	NNP^<NP> 3
Key	NNP^<NP> 2
Keywords	NNS^<NP> 1
Khaled	NNP^<NP> 1
Kiara	NNP^<NP> 1
Kibbutz	NNP^<NP> 1
Kiev	NNP^<NP> 1
Kim	NNP^<NP> 6
Kinder	NNP^<NP> 1
King	NNP^<NP> 3
Kingdom	NNP^<NP> 8
Kingsman	NNP^<NP> 1
Kinkade	NNP^<NP> 1
Kinneret	NNP^<NP> 1
Kinsler	NNP^<NP> 1
Kirriemuir	NNP^<NP> 1
Kitts	NNP^<NP> 1
Klingberg	NNP^<NP> 2
Klingon	NNP^<NP> 1
Know	VBP^<VP> 2
Knowledge	NN^<NP> 1
Kohne	NNP^<NP> 1
Koinonia	NNP^<NP> 4
Kong	NNP^<NP> 6
Kool	NNP^<NP> 1
Koolhaas	NNP^<NP> 2
Kopinga	NNP^<NP> 4
Korea	NNP^<NP> 16
Korean	NNP^<NP> 3	JJ^<NP> 2	JJ^<ADJP> 1
Kowloon	NNP^<NP> 2
Kr	$^<NP> 1	NNS^<NP> 1
Kraków	NNP^<NP> 1
Kramer	NNP^<NP> 1
Kreyol	NNP^<NP> 1
Kristen	NNP^<NP> 2
Kristin	NNP^<NP> 1
Kroeker	NNP^<NP> 1
Krumbholz	NNP^<NP> 1
Księży	NNP^<NP> 1
Kuei	NNP^<NP> 1
Kuwait	NNP^<NP> 1
Kwa	NNP^<NP> 1
Kwok	NNP^<NP> 4	NNP^<NX> 2
Kwong	NNP^<NP> 1
Kyle	NNP^<NP> 1
Kyoto	NNP^<NP> 1
L	NNP^<NP> 6
L'Americano	NNP^<NP> 1
L'Enfant	NNP^<NP> 16
L'instant	NNP^<NP> 1
L.	NNP^<NP> 3	NNP^<NX> 1
L.A.	NNP^<NP> 1
L2	NN^<NP> 9	NN^<PRN> 1
LA	NNP^<NP> 4
LED	NN^<NP> 4
LGBTQ	JJ^<NP> 1
LIMITATIONS	NNS^<NP> 1
LSD	NNP^<NP> 1
LV	NNP^<NP> 1
La	NNP^<NP> 6	NNP^<NX> 1
LaGuardia	NNP^<NP> 1
Lab	NNP^<NP> 3
Labor	NN^<NP> 1
Laboratorio	NNP^<NP> 1
Labour	NNP^<NP> 5
Lady	NNP^<NP> 2
Lafayette	NNP^<NP> 2
Lagrange	NNP^<NP> 1
Lai	NNP^<NP> 1
Lake	NNP^<NP> 3
Lakes	NNPS^<NP> 2	NNP^<NP> 1
Lakoff	NNP^<NP> 1
Lam	NNP^<NP> 1
Lamarque	NNP^<NP> 1
Lamont	NNP^<NP> 1
Lancashire	NNP^<NP> 1
Land	NNP^<NP> 3
Landgraf	NNP^<NP> 1
Landscape	NNP^<NP> 1
Langeland	NNP^<NP> 3
Language	NNP^<NP> 2	NN^<NP> 2
Languages	NNPS^<NP> 2
Lantern	NNP^<NP> 2
Lao	NNP^<NP> 2
Laodicea	NNP^<NP> 1
Laos	NNP^<NP> 2
Laplace	NNP^<NP> 1
Larry	NNP^<NP> 1
Las	NNP^<NP> 3
Last	JJ^<NP> 6	NNP^<NP> 1
Late	JJ^<NP> 1	RB^<ADVP> 1
Later	RBR^<ADVP> 3
Latin	NNP^<NP> 5	JJ^<ADJP> 1	JJ^<NP> 1
Lattice	NNP^<NP> 2
Lau	NNP^<NP> 3
Laura	NNP^<NP> 1
Lauralee	NNP^<NP> 1
Laurie	NNP^<NP> 1
Lavan	NNP^<NP> 2
Law	NNP^<NP> 3
Lawrence	NNP^<NP> 1
Laws	NNP^<NP> 1
Lawsuits	NNS^<NP> 1
Leadership	NNP^<NP> 1
League	NNP^<NP> 7
Leap	NNP^<NP> 1
Leaving	VBG^<VP> 1
Lectures	NNP^<NP> 1
Lee	NNP^<NP> 33	NNP^<NX> 1
Leeds	NNP^<NP> 1
Left	NNP^<NP> 2	RB^<NP,alone> 1
Legacy	NNP^<NP> 4
Legato	NNP^<ADJP> 1
Legion	NNP^<NP> 3
Legislative	JJ^<NP> 3
Leigh	NNP^<NP> 1
Leisure	NNP^<NP> 1
Lemoine	NNP^<NP> 1
Len	NNP^<NP> 1
Lensey	NNP^<NP> 1
Leonhard	NNP^<NP> 1
Leonia	NNP^<NP> 1
Leopold	NNP^<NP> 2
Lepage	NNP^<NP> 1
Les	NNP^<NP> 3
Lessig	NNP^<NP> 2
Let	VB^<VP> 5	NNP^<VP> 1
Leung	NNP^<NP> 4	NNP^<NX> 2
Levico	NNP^<NP> 2
Lewis	NNP^<NP> 1
Lexical	JJ^<NP> 1
Li	NNP^<NP> 2
Libertarian	JJ^<NP> 1
Liberty	NNP^<NP> 1	NNP^<VP> 1
LibriVox	NNP^<NP> 9
Libya	NNP^<NP> 2
License	NN^<NP> 1
Liechtenstein	NNP^<NP> 1
Life	NN^<NP> 3	NNP^<NP> 1
Lifestyle	NNP^<NP> 1
Lifetime	NNP^<NP> 1
Light	NNP^<NP> 2	NN^<NP> 1
Lighting	NN^<NP> 2
Like	IN^<PP,S> 4
Likewise	RB^<ADVP,alone> 1
Lindqvist	NNP^<NP> 1
Lindsay	NNP^<NP> 1
Line	NNP^<NP> 1
Lines	NNP^<NP> 1
Lingard	NNP^<NP> 1
Linguistic	NNP^<NP> 3
Linguistics	NNP^<NP> 5	NN^<NP> 3
Lipton	NNP^<NP> 1
List	NNP^<NP> 1
Listed	VBN^<VP> 1
Listing	NNP^<NP> 4
Little	NNP^<NP> 2
Litzmannstadt	NNP^<NP> 1
Liu	NNP^<NP> 1
Live	NNP^<NP> 1
Liverpool	NNP^<NP> 1
Livingston	NNP^<NX> 1
Livorno	NNP^<NP> 3
Ličen	NNP^<NP> 3
Lo	NNP^<NP> 2
Local	JJ^<NP> 3
Localist	JJ^<NP> 1
Located	VBN^<VP> 1
Lodge	NNP^<NP> 5
Lolland	NNP^<NP> 1
Lombardy	NNP^<NP> 2
London	NNP^<NP> 9
Long	NNP^<NP> 1
Longer	JJR^<NP> 1
Look	VB^<VP> 2
Looking	JJ^<ADJP> 1
Lookout	NN^<NP> 1
Lopez	NNP^<NP> 1
Lord	NNP^<NP> 2
Lords	NNPS^<NP> 6
Los	NNP^<NP> 5
Lotf	NNP^<NP> 1
Lotfollah	NNP^<NP> 1
Louis	NNP^<NP> 7
Louvre	NNP^<NP> 1
Love	NNP^<NP> 4
Lovers	NNP^<NX> 1
Luca	NNP^<NP> 1
Lucia	NNP^<NP> 1
Lucille	NNP^<NP> 1
Lugli	NNP^<NP> 1
Luis	NNP^<NP> 1
Luján	NNP^<NP> 1
Lukaku	NNP^<NP> 4
Lung	NNP^<NP> 1
Luo	NNP^<NP> 1
Lutheran	NNP^<NP> 1
Lynley	NNP^<NP> 3
Lyons	NNP^<NP> 1
M	NN^<NP> 1
M.	NNP^<NP> 3
M.Sc.	NNP^<NP> 1
M1	NNP^<NP> 3
M18	NNP^<NP> 1
M5S	NNP^<NP> 2
M62	NNP^<NP> 1
MIT	NNP^<NP> 1
MLB	NNP^<NP> 4
MMPI	NNP^<NP> 1
MTV	NNP^<NP> 1
MVP	NN^<NP> 1
MXN	NN^<NP> 1
Maaloul	NNP^<NP> 1
MacGyver	NNP^<NP> 1
Macaulay	NNP^<NP> 1
Macedonia	NNP^<NP> 1
Machine	NNP^<NP> 1
Mackey	NNP^<NP> 2
Maclaurin	NNP^<NP> 1
Madame	NNP^<NP> 3
Mademoiselle	FW^<NP> 1
Madrid	NNP^<NP> 2
Maeena	NNP^<NP> 1
Magazine	NNP^<NP> 7
Magazines	NNS^<NP> 1
Magi	NNP^<NP> 1
Magic	NNP^<NP> 9
Magicians	NNPS^<NP> 2
Maguire	NNP^<NP> 2
Mahault	NNP^<NP> 1
Mail	NNP^<NP> 1
Main	NNP^<NP> 7
Maize1_1017013	NNP^<NP> 1
Major	NNP^<NP> 8
Mak	NNP^<NP> 1
Make	NNP^<UCP> 1
Makel	NNP^<NP> 2
Makos	NNP^<NX> 1
Malaysia	NNP^<NP> 6
Malaysian	JJ^<NP> 1
Male	JJ^<NP> 1
Malevich	NNP^<NP> 1
Malle	NNP^<NP> 3
Man	NNP^<NAC> 3	NNP^<NP> 2	NN^<NP> 1
Management	NNP^<NP> 1
Manager	NNP^<NP> 1	NN^<NP> 1
Manakau	NNP^<NP> 1
Manchester	NNP^<NP> 2
Mandel	NNP^<NP> 1
Mandy	NNP^<NP> 1
Manhattan	NNP^<NP> 4
Manifesto	NNP^<NP> 1
Manoel	NNP^<NP> 1
Manuscript	NN^<NP> 1
Many	JJ^<NP> 6
Maori	JJ^<NP> 1	NNP^<NP> 1
Map	NN^<NP> 1
Mapplethorpe	NNP^<NP> 1
Maps	NNP^<NP> 1
Marae	NNP^<NP> 3
Marauders	NNP^<NP> 1
Marbles	NNP^<NP> 23
Marc	NNP^<NP> 2
March	NNP^<NP> 23
Marco	NNP^<NP> 1
Marcus	NNP^<NP> 1
Margaret	NNP^<NP> 1
Maria	NNP^<NP> 1
Marie	NNP^<NP> 3
Marilyn	NNP^<NP> 5
Marina	NNP^<NP> 1
Marine	NNP^<NP> 1
Mark	NNP^<NP> 7
Market	NNP^<NP> 2
Marks	NNP^<NP> 1
Markus	NNP^<NP> 1
Maroni	NNP^<NP> 1
Marquis	NNP^<NP> 1
Marriage	NNP^<NP> 8
Marriott	NNP^<NP> 1
Marsden	NNP^<NP> 4
Marsha	NNP^<NP> 1
Marstal	NNP^<NP> 1
Martin	NNP^<NP> 3
Martínez	NNP^<NP> 5
Marvel	NNP^<NP> 1
Marx	NNP^<NP> 1
Mary	NNP^<NP> 3
Marymegan	NNP^<NP> 1
María	NNP^<NP> 1
Mashhad	NNP^<NP> 1
Masjed-e	NNP^<NP> 1
Masjid	NNP^<NP> 1
Massachusetts	NNP^<NP> 5
Master	NN^<NP> 1
Match	NNP^<NP> 4
Mathematica	NNP^<NP> 1
Mathematical	JJ^<NP> 1	NNP^<NP> 1
Mathematically	RB^<ADVP,alone> 1
Mathematician	NN^<NP> 1
Mathematics	NNP^<NP> 2
Mathias	NNP^<NP> 1
Matilda	NNP^<NP> 1
Matters	NNPS^<NP> 1
Matthew	NNP^<NP> 10
Mauer	NNP^<NP> 1
Maui	NNP^<NP> 4
Maurer	NNP^<NP> 1
Maximilien	NNP^<NP> 1
Maximum	NNP^<NP> 1
May	NNP^<NP> 18	MD^<SQ> 1
Maya	NNP^<NP> 3
Maybe	RB^<ADVP,alone> 2
Mayor	NNP^<NP> 1
Mazirat	NNP^<NP> 1
McBride	NNP^<NP> 1
McCombs	NNP^<NP> 1
McCutchan	NNP^<NP> 1
McDonald	NNP^<NP> 1
McDonalds	NNP^<NP> 1
McFarlane	NNP^<NP> 1
McGuire	NNP^<NP> 2
McKenzie	NNP^<NP> 3
McManus	NNP^<NP> 1
McMurdo	NNP^<NP> 1
Me	PRP^<NP> 2
Measuring	VBG^<VP> 1
Mecca	NNP^<NP> 9
Med	NNP^<NP> 1
Medal	NNP^<NP> 1
Media	NNP^<NP> 1
Mediawiki	NNP^<NP> 1
Meen	NNP^<NP> 1
Meeting	NNP^<NP> 1
Mehraban	NNP^<NP> 1
Meidan	NNP^<NP> 1
Meiji	NNP^<NP> 2
Melancon	NNP^<NP> 1
Melbourne	NNP^<NP> 1
Members	NNS^<NP> 1
Memon	NNP^<NP> 2
Memorial	NNP^<NP> 3
Men	NNP^<NP> 1	NNS^<NP> 1
Menzies	NNP^<NX> 1
Merson	NNP^<NP> 1
Mertens	NNP^<NP> 3
Mesa	NNP^<NP> 1
Messina	NNP^<NP> 2
Meteorites	NNS^<NP> 1
Methodology	NNP^<NP> 1	NN^<NP> 1
Metro	NNP^<NP> 3	NNP^<SBAR> 1
Metro.us	NNP^<NP> 1
Metropolitan	NNP^<NP> 3
Mets	NNPS^<NP> 8	NNPS^<ADJP> 1
Meurtres	NNP^<NP> 1
Mexico	NNP^<NP> 8
Meydan	NNP^<NP> 1
Michael	NNP^<NP> 7
Michaelis	NNP^<NP> 1
Michelangelo	NNP^<NP> 1
Michelle	NNP^<NP> 1
Michi	NNP^<NP> 1
Michigan	NNP^<NP> 4
Mickey	NNP^<NP> 2
MicroMega	NNP^<NP> 1
Microscope	NNP^<NP> 1	NN^<NP> 1
Microsoft	NNP^<NP> 11
Middlebrooks	NNP^<NP> 1
Midnight	NNP^<NP> 1
Midtown	NNP^<NP> 1
Midwest	NNP^<NP> 1
Midwesterners	NNS^<NP> 1
Miharris	NNP^<NP> 1
Milan	NNP^<NP> 1
Milekic	NNP^<NP> 1
Miley	NNP^<NP> 1
Military	JJ^<NP> 1	NNP^<NP> 1
Miller	NNP^<NP> 2
Mills	NNP^<NP> 1
Min-Woo	NNP^<NP> 2
Mingo	NNP^<NP> 1
Miniseries	NN^<NP> 1
Minister	NNP^<NP> 5	NNP^<NAC> 1
Ministry	NNP^<NP> 2	NNP^<NAC> 1
Minor	JJ^<NP> 1	NNP^<NP> 1
Minster	NNP^<NP> 1
Minute	NNP^<NP> 2
Miranda	NNP^<NP> 1
Miriam	NNP^<NP> 1
Misha	NNP^<NX> 1
Mississippi	NNP^<NP> 1
Missouri	NNP^<NP> 1
Mistake	NN^<NP> 1
Mitchell	NNP^<NP> 10
Miyako	FW^<NP> 1
Mlle.	FW^<NP> 1
Mo	NNP^<NP> 1	NNP^<NX> 1
Module	NNP^<NP> 1
Mohamed	NNP^<NP> 21
Mohammad	NNP^<NP> 1
Mohammed	NNP^<NP> 1
Mohib	NNP^<NP> 3
Moments	NNS^<NP> 1
Mon	NNP^<NP> 1
Monday	NNP^<NP> 6
Mongolia	NNP^<NP> 1
Monks	NNS^<NP> 2
Monsoon	NN^<NP> 1
Montalvo	NNP^<NP> 19
Montejo	NNP^<NP> 3	FW^<NP> 2
Montenegro	NNP^<NP> 1
Month	NNP^<NP> 4
Monti	NNP^<NP> 1
Montmartre	NNP^<NP> 1
Montparnasse	NNP^<NP> 1
Moon	NN^<NP> 1
Moore	NNP^<NP> 1
More	RBR^<ADVP> 2	JJR^<NP> 1
Moreau	NNP^<NP> 30
Moreover	RB^<ADVP,alone> 3
Moretti	NNP^<NP> 1
Morgan	NNP^<NP> 3
Moriaty	NNP^<NP> 1
Moriori	NNP^<NP> 12	JJ^<NP> 1
Moritz	NNP^<NP> 1
Morne	NNP^<NP> 1
Morning	NNP^<NP> 1
Morocco	NNP^<NP> 1
Morphology	NNP^<NP> 1
Moscow	NNP^<NP> 6
Mosque	NNP^<NP> 8	NN^<NP> 1
Mosques	NNS^<NP> 1
Most	JJS^<NP> 8	RBS^<ADJP> 1	RBS^<ADVP> 1
Mosul	NNP^<NP> 2
Motel	NNP^<NP> 3
Motion	NNP^<NP> 1
Motors	NNPS^<NP> 1
Mouez	NNP^<NP> 1
Mountain	NNP^<NP> 1
Mountains	NNPS^<NP> 1
Mourey	NNP^<NP> 2
Movement	NNP^<NP> 1
Moves	NNS^<NP> 1
Movie	NNP^<NP> 2	NN^<NP> 1
Movimento	NNP^<NP> 1
Moxon	NNP^<NP> 3
Mozilla	NNP^<NP> 1
Mr	NNP^<NP> 1
Mr.	NNP^<NP> 13
Ms.	NNP^<NP> 3
Much	RB^<ADJP> 1
Muhammad	NNP^<NP> 2
Mukalla	NNP^<NP> 2
Multicultural	JJ^<NP> 1
Munafò	NNP^<NP> 1
Municipal	FW^<NP> 1
Municipality	NNP^<NP> 3
Murasaki	NNP^<NP> 1
Murillo	NNP^<NP> 1
Murray	NNP^<NP> 1
Muscovy	NNP^<NP> 1
Museum	NNP^<NP> 9
Music	NNP^<NP> 3
Muskogee	NNP^<NP> 1
Muslim	JJ^<ADJP> 2	NNP^<NP> 2	JJ^<NP> 1
Muslims	NNPS^<NP> 6
Mustapha	NNP^<NP> 1
Mutation	NNP^<NP> 1	NN^<ADJP> 1	NN^<NP> 1
My	PRP$^<NP> 11
Myanmar	NNP^<NP> 2
Mysteries	NNPS^<NP> 1
Mysterious	NNP^<NP> 1
Mystery	NN^<NP> 1
Mécanique	NNP^<NP> 1
Mérida	NNP^<NP> 10
Módulo	FW^<NP> 2
Młyn	NNP^<NP> 1
N	NNP^<NP> 2	RB^<NP> 1
NASA	NNP^<NP> 9
NATO	NNP^<NP> 17
NB	NNP^<NP> 1
NBA	NNP^<NP> 1
NBC	NNP^<NP> 3
NC	NNP^<NP> 1
NCAA	NNP^<NP> 1
NCLAN	NNP^<NP> 1
NFL	NNP^<NP> 1
NJ	NNP^<NAC> 1
NPP	NNP^<NP> 1
NSU	NNP^<NAC> 1
NTU	NNP^<NP> 1
NWSC	NNP^<NP> 2
NZ	NNP^<NP> 1
Nabil	NNP^<NP> 1
Nacer	NNP^<NP> 1
Nacional	NNP^<NP> 1
Nah	UH^<INTJ> 1
Najib	NNP^<NP> 1
Nakarai	NNP^<NP> 1
Name	NN^<NP> 2
Names	NNS^<NP> 1
Namibia	NNP^<NP> 1
Napier	NNP^<NP> 1
Naqsh-e	NNP^<NP> 6
Narrative	JJ^<ADJP> 1
Nat	NNP^<NX> 1
Nathan	NNP^<NP> 2
National	NNP^<NP> 15
Nations	NNPS^<NP> 4	NNPS^<NX> 1
Native	NNP^<NP> 1
Natsu	NNP^<NP> 2
Natsuko	NNP^<NP> 1	NNP^<PRN> 1
Natural	JJ^<NP> 1
Naturalis	NNP^<NP> 1
Nature	NNP^<NP> 1	NN^<NP> 1
Nava	NNP^<NP> 1
Navarro	NNP^<NP> 2
Navtej	NNP^<NP> 1
Navy	NNP^<NP> 2
Nazarenes	NNPS^<NP> 1
Nazi	JJ^<NP> 1
Nazis	NNS^<NP> 1
Ne	FW^<NP> 1
Nedwick	NNP^<NP> 1
Neo	NNP^<NP> 1
Nesf	NNP^<NP> 1
Net	NNP^<NP> 1
Netflix	NNP^<NP> 1
Netherlands	NNPS^<NP> 3
Nevertheless	RB^<ADVP,alone> 2
Nevis	NNP^<NP> 1
New	NNP^<NP> 64	JJ^<NP> 4	NNP^<ADJP> 1	NNP^<NX> 1
Newark	NNP^<NP> 1
Newbies	NNS^<NP> 1
Newcomer	NNP^<NAC> 1
Newman	NNP^<NP> 1
News	NNP^<NP> 9	NN^<NP> 3
Newton	NNP^<NP> 2
Next	RB^<ADVP,alone> 3	JJ^<NP> 1
Nice	JJ^<NP> 1
Nicholas	NNP^<NP> 1
Nick	NNP^<NP> 15
Nickinator	NNP^<NP> 1
Nicklaus	NNP^<NX> 1
Nicktendo64	NNP^<NP> 1
Nicole	NNP^<NP> 1
Nida	NNP^<NP> 14
Night	NNP^<NP> 1	NN^<NP> 1
Nights	NNPS^<NP> 1
Nightwing	NNP^<NP> 1
Nigorie	NNP^<NP> 1
Niklaus	NNP^<NP> 1
Ninth	NNP^<NP> 2
Nizhny	NNP^<NP> 1
No	UH^<INTJ> 7	DT^<NP> 4	UH^<FRAG> 1
No.	NN^<NP> 2
Noam	NNP^<NP> 4
Nobel	NNP^<NP> 3
Non	RB^<ADVP> 1
Nonetheless	RB^<ADVP,alone> 1
Nonpartisan	NN^<NP> 1
Noori	NNP^<NP> 1
Nor	CC^<SINV> 1
Normalcy	NN^<NP> 1
Normale	NNP^<NP> 1
North	NNP^<NP> 20	NNP^<ADJP> 1
Northeast	NNP^<NP> 5
Northern	NNP^<NP> 1
Northumberland	NNP^<NP> 1
Northwestern	NNP^<NP> 1
Not	RB^<FRAG> 3	RB^<ADVP> 1
Note	NN^<VP> 1
Notes	NNPS^<NP> 1
Nothing	NN^<NP> 1
November	NNP^<NP> 12
Novgorod	NNP^<NP> 1
Now	RB^<ADVP,alone> 9	RB^<ADVP> 1
Nowadays	RB^<ADVP,alone> 1
Numbered	JJ^<NP> 1
Numbers	NNS^<NP> 1
Nunzio	NNP^<NP> 1
Nuremberg	NNP^<NP> 1
Nutley	NNP^<NP> 1
O'Connor	NNP^<NP> 1
O'Reilly	NNP^<NP> 2
O'Rourke	NNP^<NP> 1
O'Toole	NNP^<NP> 1
O.J.	NNP^<NP> 2
OIR	NNP^<NP> 1
OK	NNP^<NP> 3	UH^<INTJ> 2	JJ^<ADJP> 1
OSU	NNP^<NP> 1
Oakley	NNP^<NP> 1
Obama	NNP^<NP> 6
Oberst	NNP^<NP> 1
Objects	NNS^<NP> 1
Obscurity	NNP^<NP> 1
Obviously	RB^<ADVP,alone> 1
Occupation	NN^<NP> 1
Ocean	NNP^<NP> 1
October	NNP^<NP> 16
Odense	NNP^<NP> 1
Odette	NNP^<NP> 1
Of	IN^<PP,S> 4	IN^<PP,ROOT> 1
Offensive	NNP^<NP> 1
Office	NNP^<NP> 6
Officials	NNS^<NP> 1
Often	RB^<ADVP,alone> 1
Oh	UH^<FRAG> 2	UH^<INTJ> 1
Ohio	NNP^<NP> 5
Oil	NNP^<NP> 1
Okay	UH^<INTJ> 17	UH^<FRAG> 1
Oklahoma	NNP^<NP> 6
Okmulgee	NNP^<NP> 2
Old	JJ^<NP> 1	NNP^<NP> 1
Oldham	NNP^<NP> 1
Oliveira	NNP^<NP> 1
Oliver	NNP^<NP> 1
Olsen	NNP^<NP> 1
Olsens	NNPS^<NP> 1
Olympics	NNPS^<NP> 3
Ombre	NNP^<NP> 1
Omnimax	NNP^<NP> 1
On	IN^<PP,S> 32	IN^<PP,FRAG> 1	IN^<PP,PRN> 1	IN^<PP,ROOT> 1	IN^<PP,VP> 1
Once	IN^<SBAR,S> 1	RB^<ADVP> 1
One	CD^<NP> 23	NNP^<NP> 1
Onion	NNP^<NP> 6
Only	RB^<NP> 1
Ontario	NNP^<NP> 1
Open	NNP^<NP> 3
Opened	VBN^<VP> 1
Opening	VBG^<NP> 1
Opera	NNP^<NP> 1
Operating	VBG^<VP> 1
Operation	NNP^<NP> 1
Operator	NNP^<NP> 4
Operators	NNPS^<NP> 1	NNS^<NP> 1
Opus	NNP^<NP> 1
Or	CC^<SQ> 2	CC^<FRAG> 1	CC^<S> 1	NNP^<NP> 1
Orange	NNP^<NP> 4
Orchestra	NNP^<NP> 1
Org	NNP^<NP> 8
Organization	NN^<NP> 1
Oriental	NNP^<NP> 1
Original	JJ^<ADJP> 2	NNP^<NP> 1
Originally	RB^<ADVP,alone> 2
Orson	NNP^<NP> 1
Orthodox	NNP^<NP> 3
Osage	NNP^<NP> 1
Ostrom	NNP^<NP> 1
Other	JJ^<NP> 12	JJ^<ADVP> 1
Otters	NNPS^<NP> 1
Our	PRP$^<NP> 9
Ouse	NNP^<NP> 1
Outer	JJ^<NP> 1	NNP^<NP> 1
Outfielder	NN^<NP> 1
Outstanding	NNP^<NP> 1
Over	IN^<PP,S> 4	RB^<QP> 2	IN^<QP,NP> 1
Overtures	NNS^<NP> 1
Owing	VBG^<ADVP> 1
Owls	NNPS^<NP> 2
Oxygen	NNP^<NP> 1
Ozark	NNP^<NP> 1
Ozone	NN^<NP> 1
Ozymandias	NNP^<NP> 1
P	NN^<NP> 2
PALS	NNP^<PRN> 1
PC	NNP^<NP> 1
PHX	NNP^<NP> 2
POV	NN^<NP> 1
Pablo	NNP^<NP> 1
Pace	NNP^<NP> 1
Pachomian	JJ^<NP> 2
Pachomius	NNP^<NP> 18
Pacific	NNP^<NP> 4
Padalecki	NNP^<NP> 21
Painting	NNP^<NP> 1
Paje	NNP^<NP> 1
Palace	NNP^<NP> 5	NN^<NP> 1
Palaces	NNS^<NP> 1
Palacio	FW^<NP> 2
Palestinians	NNPS^<NP> 1
Palm	NNP^<NP> 1
Pamphlets	NNS^<NP> 1
Pan	NN^<NP> 3	NN^<ADJP> 1
Panama	NNP^<NP> 6
Panamanian	JJ^<NP> 1
Pannonia	NNP^<NP> 1
Pants	NNS^<NP> 1
Paper	NNP^<NP> 2
Papillon	FW^<NP> 1
Paradises	NNPS^<NP> 1
Paralympic	JJ^<NP> 4	NNP^<NP> 3
Paralympics	NNP^<NP> 5	NNPS^<NP> 4
Paramus	NNP^<NAC> 1
Paraíso	NNP^<NP> 1
Paris	NNP^<NP> 23
Park	NNP^<NP> 11
Parliament	NNP^<NP> 3
Parry	NNP^<NP> 1
Parsi	NNP^<NP> 1
Particles	NNS^<NP> 1
Party	NNP^<NP> 23
Pasejo	NNP^<NP> 1
Paseo	FW^<NP> 2	NNP^<NP> 1
Passages	NNP^<NP> 1
Passion	NNP^<NP> 3
Passive	NNP^<NP> 1
Past	JJ^<NP> 1
Pastorino	NNP^<NP> 1
Patrick	NNP^<NP> 4
Patrizia	NNP^<NP> 1
Patterson	NNP^<NP> 3
Paul	NNP^<NP> 3	NNP^<NX> 2
Pawtucket	NNP^<NP> 1
Peace	NNP^<NP> 1
Peach	NNP^<NP> 1
Pearl	NNP^<NP> 1
Pediatricians	NNPS^<NP> 1
Pediatrics	NNP^<NP> 1
Peekaboo	NNP^<NP> 1
Peninsula	NNP^<NP> 2
Pennsylvania	NNP^<NP> 1
People	NNP^<NP> 8	NNS^<NP> 6	NNPS^<NP> 1
Peoria	NNP^<NP> 1
Peres	NNP^<NP> 2
Perhaps	RB^<ADVP,alone> 1
Perkins	NNP^<NP> 1
Persia	NNP^<NP> 3
Persian	NNP^<NP> 2	JJ^<NP> 1
Persians	NNS^<NP> 1
Personal	JJ^<NP> 4	NNP^<NP> 1
Personality	NN^<NP> 1
Pescheux	NNP^<NP> 1
Peter	NNP^<NP> 7
Petersburg	NNP^<NP> 4
Petite	NNP^<NP> 2
Petronios	NNP^<NP> 2
Petruck	NNP^<NP> 1
Ph.D.	NNP^<NP> 2	NN^<NP> 2
PhD	NN^<NP> 2	NNP^<NP> 1
Phbow	NNP^<NP> 2
Pheasant	NN^<UCP> 1
Philipe	NNP^<NP> 1
Philippines	NNPS^<NP> 3
Philology	NNP^<NP> 1
Philosophiae	NNP^<NP> 1
Philosophy	NN^<NP> 1
Phnoum	NNP^<NP> 1
Phoenix	NNP^<NP> 14
Phonologie	NNP^<NP> 1
Photographic	NNP^<NP> 4
Photographs	NNPS^<NP> 1
Photos	NNS^<NP> 1
Phrase	NN^<NP> 1
Pian	NNP^<NP> 1
Pierre	NNP^<NP> 8
Pik-wan	NNP^<NX> 1
Pimentel	NNP^<NP> 1
Piotrkowska	NNP^<NP> 1
Pirates	NNPS^<NP> 10
Pisa	NNP^<NP> 1
Pitre	NNP^<NP> 1
Pitt	NNP^<NP> 1
Pittsburgh	NNP^<NP> 7
Plac	NNP^<NP> 1
Place	NNP^<NP> 3
Places	NNPS^<NP> 1
Plains	NNPS^<NP> 2
Plan	NNP^<NP> 1
Planning	NNP^<NP> 1
Plants	NNPS^<NP> 1
Plateau	NNP^<NP> 1
Play	NNP^<NP> 2
PlayStation	NNP^<NP> 2
Playhouse	NNP^<NP> 1
Plays	NNP^<NP> 1
Playstation	NNP^<NP> 1
Plaza	NNP^<NP> 2
Please	UH^<ADVP> 3	UH^<NP> 1
Plonsky	NNP^<NP> 1
Plucker	NNP^<NP> 1
Plus	CC^<INTJ> 1
Podcast	NNP^<NP> 2
Poet	NNP^<NP> 6	NN^<NP> 1
Poibeau	NNP^<NP> 1
Point	NNP^<NP> 1
Pointe	NNP^<NP> 2
Poisson	NNP^<NP> 5
Poitiers	NNP^<NP> 1
Poland	NNP^<NP> 9
Polaroid	NNP^<NP> 6	NN^<NP> 1
Polaroids	NNS^<NP> 12
Polat	NNP^<NP> 1
Police	NNP^<NP> 1	NNS^<NP> 1
Polio	NNP^<NP> 1
Polish	JJ^<NP> 4	JJ^<ADJP> 1
Political	JJ^<NP> 1	NNP^<NP> 1
Polmar	NNP^<NP> 1
Ponce	NNP^<NP> 1
Pond	NNP^<NP> 1
Pop	JJ^<NP> 1	NN^<NP> 1
Pope	NNP^<NP> 1
Populaire	NNP^<NP> 1
Porpoise	NNP^<NP> 1
Port	NNP^<NP> 4
Porte	NNP^<NP> 3
Portrait	NN^<NP> 1
Portsmouth	NNP^<NP> 1
Poseidon	NNP^<NP> 1
Posselt	NNP^<NP> 1
Post	NNP^<NP> 2
Posts	NNS^<NP> 1
Post–Revolutionary	NNP^<NP> 1
Poterin	NNP^<NP> 1
Potter	NNP^<NP> 1
Power	NNP^<NP> 1
Pratt	NNP^<NP> 1
Praying	VBG^<VP> 1
Pre	VBN^<ADJP> 1
Prejudice	NNP^<NP> 2
Premier	NNP^<NP> 1
Prensky	NNP^<NP> 1
Presented	VBN^<VP> 1
President	NNP^<NP> 13
Presidential	NNP^<NP> 1
Press	NNP^<NP> 4
Preston	NNP^<NP> 2
Previous	JJ^<NP> 2
Previously	RB^<ADVP,alone> 1
Pride	NNP^<NP> 2
Priest	NNP^<NP> 1
Prime	NNP^<NP> 5
Primetime	NNP^<NP> 1
Prince	NNP^<NP> 6
Principia	NNP^<NP> 1
Principles	NNPS^<NP> 1
Prints	NNPS^<NP> 1
Prior	RB^<ADVP> 1
Priscilla	NNP^<NX> 1
Pritzker	NNP^<NP> 1
Prize	NNP^<NP> 4	NN^<NP> 1
Pro-Beijing	JJ^<NP> 2
Probably	RB^<ADVP,alone> 2
Processing	NN^<NP> 1
Prof.	NNP^<NP> 1
Professional	JJ^<NP> 1
Professor	NNP^<NP> 8	NN^<NP> 2
Program	NNP^<NP> 6
Progressive	JJ^<NP> 1	NNP^<NP> 1
Project	NNP^<NP> 2
Proletariat	NNP^<NP> 1
Promised	NNP^<NP> 1
Prompted	VBN^<VP> 2
Pronounced	VBN^<VP> 1
Property	NN^<NP> 1
Protection	NNP^<NP> 1
Protestant	NN^<NP> 1
Province	NNP^<NP> 1
Prussia	NNP^<NP> 1
Psalmist	NNP^<NP> 1
Psalms	NNPS^<NP> 1
Psychology	NN^<NP> 3	NNP^<NP> 1
Public	NNP^<NP> 2
Puerto	NNP^<NP> 1
Pursuant	JJ^<ADVP> 1
Pygmalion	NNP^<NP> 1
Q	NNP^<NP> 1
Qalansia	NNP^<NP> 1
Qapu	NNP^<NP> 1
Qasim	NNP^<NP> 1
Qatar	NNP^<NP> 1
Quaid	NNP^<NP> 1
Quantcast	NNP^<NP> 2
Quarter	NNP^<NP> 1	NN^<NP> 1
Quat	NNP^<NP> 2
Queen	NNP^<NP> 2
Querelle	NNP^<NP> 1
Questions	NNPS^<NP> 1
QuickenLoans	NNP^<NP> 1
Quickly	RB^<ADVP,alone> 1
Quilis	NNP^<NP> 8
Quinto	NNP^<NX> 1
Qāpū	NNP^<NP> 1
R	NNP^<NP> 1
R&D	NN^<NP> 1
R.	NNP^<NP> 1
RA	NNP^<NX> 1
RBI	NNS^<NP> 3
RBIs	NNS^<NP> 1
RFI	NN^<NP> 1
ROS	NNPS^<NP> 6
ROV	NN^<NP> 2
RTE	NNP^<PRN> 1
RVS	NNP^<NP> 1
Race	NNP^<NP> 1
Racing	NNP^<NP> 1
Rack	NNP^<NP> 1
Radiation	NN^<NP> 2
Radio	NNP^<NP> 1
Rainer	NNP^<NP> 1
Rains	NNPS^<NP> 2
Ralph	NNP^<NP> 1
Ramos	NNP^<NP> 1
Rangatira	NNP^<NP> 2
Rap	NNP^<NP> 1
Rated	NNP^<NP> 1
Rathbun	NNP^<NP> 9
Rathke	NNP^<NP> 2
Rationalist	NNP^<NP> 1
Rauschenberg	NNP^<NP> 1
Raymond	NNP^<NP> 2
Rays	NNPS^<NP> 2
Razak	NNP^<NP> 1
Re(a)d	JJ^<NP> 1
Reactive	NNP^<NP> 1
Read	VB^<VP> 1
Readers	NNS^<NP> 2
Real	RB^<ADJP> 1
Rebecca	NNP^<NP> 1
Recent	JJ^<NP> 3
RecentChangesCamp	NNP^<NP> 1
Recognition	NNP^<NP> 1
Recommendations	NNS^<NP> 1
Recreational	JJ^<ADJP> 1
Red	NNP^<NP> 13
Reflection	NN^<NP> 1
Refugee	NNP^<NP> 1
Refugees	NNPS^<NP> 1
Refusing	VBG^<VP> 2
Regarding	VBG^<VP> 1
Regent	NNP^<NP> 1
Regina	NNP^<NP> 2
Regional	NNP^<NP> 1
Regular	JJ^<NP> 1
Regularity	NNP^<NP> 1
Rehabilitation	NNP^<NP> 1
Rehe	NNP^<NP> 1
Reich	NNP^<NP> 2
Reine	NNP^<NP> 2
Rekohu	NNP^<NP> 3
Related	JJ^<NP> 1
Relations	NNPS^<NP> 1
Religion	NNP^<NP> 1	NN^<NP> 1
Rem	NNP^<NP> 1
Remember	VB^<VP> 3
Rental	JJ^<NP> 1
Replication	NN^<NP> 2
Reports	NNS^<NP> 1
Represent.com	NNP^<NP> 1
Repubblica	NNP^<NP> 1
Republic	NNP^<NP> 2
Republican	JJ^<NP> 2
Requests	NNS^<NP> 1
Research	NNP^<NP> 4	NN^<NP> 1
ResearchGate	NNP^<NP> 1
Reserve	NNP^<NP> 3
Reserves	NNPS^<NP> 1
Residential	NNP^<NP> 1
Resort	NNP^<NP> 1
Respect	NN^<NP> 1
Responses	NNS^<NP> 1
Resting	NN^<NP> 1
Results	NNS^<NP> 2
Retiring	VBG^<VP> 1
Reviews	NNS^<NP> 1
Revisited	NNP^<NP> 1
Revolution	NNP^<NP> 2
Revolutionary	NNP^<NP> 4	JJ^<NP> 1
Rewind	NNP^<NP> 1
Reymont	NNP^<NP> 1
Reza	NNP^<NP> 1
Rhodes	NNP^<NP> 1
Rhythm	NN^<NP> 1
Rice	NNP^<NP> 3
Richard	NNP^<NP> 4
Rick	NNP^<NP> 5
Rico	NNP^<NP> 1
Ride	NNP^<NP> 3
Rider	NNP^<NP> 1
Riders	NNS^<NP> 1
Ridge	NNP^<NP> 1
Ridiculousness	NNP^<NP> 1
Riedell	NNP^<NP> 1
Right	JJ^<INTJ> 6	RB^<FRAG> 2	RB^<NP,alone> 1
Rights	NNS^<NP> 2
Ring	NNP^<NP> 5
Rishi	NNP^<NP> 1
River	NNP^<NP> 7
Rivers	NNPS^<NP> 1
Riverside	NNP^<NP> 1
Rivertrail	NNP^<NP> 4
Ro-	UH^<NP> 1
Road	NNP^<NP> 3
Roaring	NNP^<NP> 1
Rob	NNP^<NP> 1
Robert	NNP^<NP> 3
Roberto	NNP^<NP> 1
Roberts	NNP^<NP> 7
Robertson	NNP^<NP> 2
Robin	NNP^<NP> 1
Robogee	NNP^<NP> 1
Robot	NNP^<NP> 1
Rochester	NNP^<NP> 1
Rock	NNP^<NP> 3
Rocks	NNS^<NP> 1
Rodaba	NNP^<NP> 1
Rogers	NNP^<NP> 1
Rohatgi	NNP^<NP> 1
Rohingya	NNPS^<NP> 2	NNP^<NP> 2
Roll	NNP^<NP> 2
Rolling	NNP^<NP> 1
Roman	JJ^<NP> 6	NNP^<NP> 1
Romans	NNPS^<NP> 1
Rome	NNP^<NP> 5
Romelu	NNP^<NP> 2
Ron	NNP^<NP> 1
Ronald	NNP^<NP> 2
Rond	NNP^<NP> 1
Room	NNP^<NP> 2
Rose	NNP^<NP> 2
Ross	NNP^<NP> 3
Rouse	NNP^<NP> 1
Route	NNP^<NP> 1
Royal	NNP^<NP> 7
Rubell	NNP^<NP> 1
Ruby	NNP^<NP> 1
Rudolf	NNP^<NP> 1
Rueda	NNP^<NP> 1
Rufinus	NNP^<NP> 2
Ruiz	NNP^<NP> 1
Rulan	NNP^<NP> 1
Rule	NNP^<NP> 3
Runs	NNS^<NP> 1
Russell	NNP^<NP> 2
Russia	NNP^<NP> 16
Russian	JJ^<NP> 8	JJ^<ADJP> 2	NNP^<NP> 2
Russians	NNPS^<NP> 1
Ryan	NNP^<NP> 1
Ryder	NNP^<NP> 1
S	NNP^<NP> 4
S&M	NN^<NP> 1
S.	NNP^<NP> 1
S1	NNP^<NP> 1
SA	NNP^<NP> 2
SAC-D	NNP^<NP> 2
SCAP-22-368	NNP^<NP> 1
SCBA	NNP^<NP> 3
SCLED	NN^<PRN> 1
SETI	NNP^<NP> 1
SI	NN^<NP> 6
SLFMR	NNP^<NP> 1
SMAP	NNP^<NP> 1	NNP^<PRN> 1
SMOS	NNP^<NP> 1	NNP^<PRN> 1
SNY	NNP^<NP> 1
SPM	NNP^<NP> 1
SSA	NNP^<NP> 1
SSS	NN^<NP> 12	NN^<PRN> 1
SST	NN^<NP> 2
ST	NNP^<NP> 1
SUT	NN^<NP> 7
Sabunji	NNP^<NP> 1
Safari	NNP^<NP> 1
Safavid	NNP^<NP> 3
Saffavid	NNP^<NP> 1
Saikaku	NNP^<NP> 1
Saint	NNP^<NP> 4
Saintes	NNP^<NP> 2
Salem	NNP^<NP> 1
Salinity	NN^<NP> 1
Sally	NNP^<NP> 1
Salt	NNP^<NP> 1
Sam	NNP^<NP> 3
San	NNP^<NP> 3
Sana'a	NNP^<NP> 1
Sanctified	NNP^<NP> 1
Sand	NNP^<NP> 2
Sands	NNP^<NP> 1
Santa	NNP^<NP> 4	NNP^<PP> 1
Santo	NNP^<NP> 1
Santorum	NNP^<NP> 20
Santos	NNP^<NP> 1
Sapulpa	NNP^<NP> 1
Saratoga	NNP^<NP> 1
Sardica	NNP^<NP> 1
Sassanid	NNP^<NP> 1
Sassi	NNP^<NP> 1
Sat	NNP^<NP> 1
Satan	NNP^<NP> 1
Satellite	NNP^<NP> 1
Saturday	NNP^<NP> 12
Saturdays	NNS^<NP> 1
Saudi	NNP^<NP> 4	JJ^<NP> 1
Saudis	NNPS^<NP> 1
Savage	NNP^<NP> 8
Savannah	NNP^<NP> 1
Saviour	NN^<NP> 1
Scalzo	NNP^<NP> 1
Scarne	NNP^<NP> 2
Scenic	NNP^<NP> 4
Scheffer	NNP^<NP> 1
Schmidt	NNP^<NP> 1
Scholars	NNP^<NP> 1
Scholarship	NNP^<NP> 1
School	NNP^<NP> 7	NN^<NP> 2
Science	NNP^<NP> 9	NN^<NP> 1
Sciences	NNPS^<NP> 1
Scientists	NNS^<NP> 1
Scientologist	NNP^<NP> 2
Scientology	NNP^<NP> 44	NNP^<ADJP> 1
Scientology.org	NNP^<NP> 1
Scotland	NNP^<NP> 7
Scots	NNPS^<NX> 1
Scott	NNP^<NP> 1
Scottish	JJ^<NP> 3	NNP^<NP> 1
Scottsdale	NNP^<NP> 1
Sculpture	NNP^<NP> 1
Sea	NNP^<NP> 13
Seals	NNS^<NP> 1
Sean	NNP^<NP> 1
Searcher	NNP^<NP> 1
Second	RB^<ADVP,alone> 6	NNP^<NP> 4	JJ^<NP> 2	NNP^<PRN> 1
Secret	NNP^<NP> 1
Secretary	NNP^<NP> 4
Secunia.com	NNP^<NP> 1
Security	NNP^<NP> 2
See	VB^<ROOT> 5	VB^<VP> 4
Sehar	NNP^<NP> 1
Seidensticker	NNP^<NP> 1
Seized	VBN^<VP> 1
Self/less	NNP^<NP> 1
Sells	NNP^<NP> 1
Semantics	NNP^<NP> 1
Senabre	NNP^<NP> 1
Senate	NNP^<NP> 1
Senator	NNP^<NP> 2
Sensor	NNP^<NP> 1
Separate	NNP^<NP> 1
September	NNP^<NP> 27
Sequences	NNS^<NP> 1
Serbia	NNP^<NP> 1
Sergey	NNP^<NP> 1
Series	NNP^<NP> 8
Service	NNP^<NP> 1
Serving	VBG^<VP> 1
Set	VBN^<FRAG> 1	VBN^<VP> 1
Seven	NNP^<NP> 2
Seventeen	CD^<NP> 1
Several	JJ^<NP> 4
Shadow	NNP^<NP> 1
Shah	NNP^<NP> 6
Shahid	NNP^<NP> 1
Shahshahan	NNP^<NP> 1
ShakataGaNai	NNP^<NP> 1
Shakespeare	NNP^<NP> 1
Shalev	NNP^<NP> 5
Shandao	NNP^<NP> 1
Shane	NNP^<NP> 1
Shankbone	NNP^<NP> 2
Shanlyn	NNP^<NP> 1
Sharjah	NNP^<NP> 1
Shaw	NNP^<NP> 1
She	PRP^<NP> 39
Shea	NNP^<NP> 1
Sheffield	NNP^<NP> 2
Sheikh	NNP^<NP> 3
Shek	NNP^<NP> 2
Shelf	NNP^<NP> 1
Shep	NNP^<NP> 1
Shepherd	NNP^<NP> 3
Sheriff	NNP^<NP> 3
Sherri	NNP^<NP> 1
Shih	NNP^<NP> 2
Shikibu	NNP^<NP> 1
Shimon	NNP^<NP> 1
Shin-Wook	NNP^<NP> 1
Shiu	NNP^<NP> 1
Shore	NNP^<NP> 1
Short	NNP^<NP> 3
Shorts	NNS^<NP> 1
Shortstop	NN^<NP> 1
Shots	NNP^<NP> 1
Siege	NNP^<NP> 1
Siegel	NNP^<NP> 1
Significant	JJ^<NP> 1
Silent	NNP^<NP> 1
Silver	NNP^<NP> 3
Simon	NNP^<NP> 4
Simons	NNP^<NP> 1
Simpson	NNP^<NP> 2
Siméon	NNP^<NP> 2
Sinatra	NNP^<NP> 1
Since	IN^<SBAR,S> 6	IN^<PP,S> 3
Singapore	NNP^<NP> 2
Single	NNP^<NP> 1
Sinica	NNP^<NP> 1
Sinners	NNP^<NP> 1
SiriusXM	NNP^<NP> 1
Sit	VB^<NP> 1	VB^<VP> 1
Site	NNP^<NP> 3
Siu-lai	NNP^<NP> 1
Siwu	NNP^<NP> 2
Six	CD^<NP> 2
Sixth	NNP^<NP> 1
Skiatook	NNP^<NP> 1
Skidmore	NNP^<NP> 1
Skin	NN^<NP> 1
Skinner	NNP^<NP> 1
Sky	NNP^<NP> 4
Skylab	NNP^<NP> 1
Slate	NNP^<NP> 1
Slovakia	NNP^<NP> 1
Slovenia	NNP^<NP> 1
Slovenian	JJ^<NP> 1	NNP^<NP> 1
Smack	NNP^<NP> 2
Smakkecenter	NNP^<NP> 1
Smith	NNP^<NP> 1
Smosh	NNP^<NP> 1
Snbehnke	NNP^<NP> 1
Sne	NNP^<NP> 2
Snowdon	NNP^<NP> 1
So	RB^<S> 37	RB^<ADVP,alone> 9	UH^<S> 7	RB^<SBARQ> 5	RB^<ADVP> 2	RB^<SQ> 1
Sochi	NNP^<NP> 5
Social	NNP^<NP> 2
Socialist	NN^<NP> 1
Society	NNP^<NP> 8
Socotra	NNP^<NP> 13	NNP^<NX> 1
Soleil	NNP^<NX> 1
Solent	NNP^<NP> 1
Solicitor	NNP^<NP> 1
Solomita	NNP^<NP> 2
Solomon	NNP^<NP> 2
Some	DT^<NP,alone> 8	DT^<NP> 6
Someone	NN^<NP> 1
Sometime	RB^<ADVP> 1
Sometimes	RB^<ADVP,alone> 1
Sonia	NNP^<NP> 1
Sonnets	NNS^<NP> 1
Sonoran	NNP^<NP> 1
Sons	NNS^<NP> 1
Soon	RB^<ADVP,alone> 2
Sooner	RBR^<ADVP> 1
Sophia	NNP^<NP> 1
Sophie	NNP^<NP> 1
Sophronius	NNP^<NP> 2
Sorta	RB^<ADVP,alone> 1
Sotoun	NNP^<NP> 2
Souffleur	FW^<NP> 1
Soup	NNP^<NP> 3
Source	NNP^<NP> 1	NN^<NP> 1
South	NNP^<NP> 16	NNP^<ADJP> 2	NNP^<X> 1
Southeast	NNP^<NP> 1
Southern	NNP^<NP> 5
Southwest	NNP^<NP> 6
Sova	NNP^<NP> 3
Soviet	NNP^<NP> 5	JJ^<NP> 2
Sox	NNPS^<NP> 9	NNP^<NP> 2
Space	NNP^<NP> 4
Spacecraft	NNP^<NP> 1
Spain	NNP^<NP> 4
Spalding	NNP^<NP> 1
Spang	NNP^<NP> 4
Spanish	JJ^<NP> 11	NNP^<NP> 7	JJ^<ADJP> 1
Spears	NNP^<NP> 2
Special	NNP^<NP> 3
Specializing	VBG^<VP> 1
Species	NNPS^<NP> 1
Speed	NN^<NP> 1
Spence	NNP^<NP> 1
Spider	NNP^<NP> 1
Spidey	NNP^<NP> 1
Spikes	NNP^<NP> 1
Spirit	NNP^<NP> 1
Spirito	NNP^<NP> 1
Spiritually	RB^<ADVP> 1
Spitfire	NNP^<NP> 2
Spodsbjerg	NNP^<NP> 1
Spoken	NNP^<NP> 1
Spokesperson	NN^<NP> 1
Sport	NNP^<NP> 2	NN^<NP> 1
Sports	NNP^<NP> 2	NNS^<NP> 2
Spouse(s)	NNS^<NP> 1
Sprague	NNP^<NP> 1
SpreadingSantorum.com	NNP^<NP> 1
Springs	NNP^<NP> 5
Square	NNP^<NP> 8
Squares	NNS^<NP> 1
St	NNP^<NP> 9
St.	NNP^<NP> 9	NN^<NP> 1
Staccato	NNP^<ADJP> 1
Stadium	NNP^<NP> 4
Stan	NNP^<NP> 5
Standard	NNP^<NP> 4
Stanford	NNP^<NP> 1
Stanislavsky	NNP^<NP> 1
Stanley	NNP^<NP> 1
Star	NNP^<NP> 6
Stardust	NNP^<NP> 15
Starry	NNP^<NP> 1	NNP^<NX> 1
Started	VBN^<VP> 2
State	NNP^<NP> 19	NN^<NP> 1
States	NNPS^<NP> 33	NNPS^<NX> 1	NNP^<NP> 1
Station	NNP^<NP> 8
Statue	NNP^<NP> 1
Steeped	VBN^<VP> 1
Stefania	NNP^<NP> 1
Steichen	NNP^<NP> 1
Stelle	NNP^<NP> 1
Stephen	NNP^<NP> 1
Stephenville	NNP^<NP> 1
Stepsister	NNP^<NP> 2
Steve	NNP^<NP> 2
Still	RB^<ADVP,alone> 1
Stirling	NNP^<NP> 1
Stoker	NNP^<NP> 1
Stolmy	NNP^<NP> 1
Stone	NNP^<NP> 1
Stones	NNP^<NP> 1
StoolLaLa	NNP^<NP> 1
Store	NN^<NP> 1
Stormtroopers	NNS^<NP> 1
Story	NNP^<NP> 1
Straits	NNP^<NP> 1
Strasbourg	NNP^<NP> 1
Strasburgh	NNP^<NP> 1
Strasse	NNP^<NP> 1
Street	NNP^<NP> 7
Stridon	NNP^<NP> 2
Structuralism	NNP^<NP> 1
Structure	NN^<NP> 1
Strynø	NNP^<NP> 3
Stu	NNP^<NP> 1
Stuart	JJ^<NP> 1
Student	NNP^<NP> 1
Students	NNS^<NP> 1
Studies	NNPS^<NP> 5
Studio	NNP^<NP> 1	NN^<NP> 1
Study	NNP^<NP> 3
Studying	VBG^<VP> 1
Stutenberg	NNP^<NP> 1
Styles	NNP^<NP> 1
Stéphanie	NNP^<NP> 1
Su	NNP^<S> 1
Successful	JJ^<NP> 1
Such	JJ^<NP> 3	PDT^<NP> 2
Sudan	NNP^<NP> 1
Sue	NNP^<NP> 1
Suella	NNP^<NP> 1
Suffolk	NNP^<NP> 2
Suilen	NNP^<NP> 1
Suitable	NNP^<NP> 1
Suleiman	NNP^<NP> 1
Summer	NNP^<NP> 3
Summers	NNS^<NP> 1
Sun	NNP^<NP> 5
Sunak	NNP^<NP> 4
Sunday	NNP^<NP> 8
Sundays	NNS^<NP> 1
Super	NNP^<NP> 1
Superheroes	NNS^<NP> 1
Supernatural	NNP^<NP> 5
Superstars	NNS^<NP> 1
Supporting	VBG^<NP> 1
Supreme	NNP^<NP> 4
Sure	UH^<INTJ> 3	JJ^<INTJ> 1	RB^<ADVP> 1
Survey	NNP^<NP> 1
Surveying	NNP^<NP> 1
Survival	NNP^<NP> 1
Svendborg	NNP^<NP> 3
Sweden	NNP^<NP> 13
Swedish	JJ^<NP> 2
Sweetser	NNP^<NP> 1
Swiss	JJ^<NP> 1
Switzerland	NNP^<NP> 3
Sydfynske	NNP^<NP> 2
Sydney	NNP^<NP> 1
Symbiote	NNP^<NP> 1
Synopsis	NNP^<NP> 1
Syntactic	JJ^<NP> 1
Syntax	NNP^<NP> 1
Syria	NNP^<NP> 3
Syrian	JJ^<NP> 2	NNP^<NP> 1
System	NN^<NP> 1
Systematic	JJ^<ADJP> 1
Systematically	RB^<ADVP,alone> 1
Systems	NNS^<NP> 3	NNPS^<NP> 1	NN^<NP> 1
T	NNP^<NP> 2	NN^<NP> 1
T'ho	NNP^<NP> 1
T-	UH^<INTJ> 1
T.	NNP^<NP> 1
TAOM	NNP^<NP> 1
TSM	NNP^<NP> 2
TUL	NNP^<NP> 1
TV	NN^<NP> 3
Taasinge	NNP^<NP> 2
Tabennese	NNP^<NP> 11
Tagebuch	FW^<NP> 1
Tai	NNP^<ADJP> 1
Taikoo	NNP^<NP> 1
Taipei	NNP^<NP> 5
Taiwan	NNP^<NP> 3
Taj	NNP^<NP> 1
Take	VB^<VP> 2
Takekurabe	NNP^<NP> 2
Taking	VBG^<VP> 2
Talbot	NNP^<NP> 1
Taliban	NNP^<NP> 1
Talk	NNP^<VP> 1	VB^<NP> 1	VB^<VP> 1
Talking	NNP^<VP> 1
Talmy	NNP^<NP> 1
Tam	NNP^<NP> 1
Tame	NNP^<NP> 1
Tampa	NNP^<NP> 2
Tanabe	NNP^<NP> 1
Tang	NNP^<NP> 1
Tanya	NNP^<NP> 1
Tarahumara	JJ^<NP> 1
Tatars	NNPS^<NP> 2
Tatum	NNP^<NP> 1
Taulbee	NNP^<NP> 1
Taxi	NNP^<NP> 1
Taylor	NNP^<NP> 1
Te	NNP^<NP> 2
Teaching	NNP^<NP> 1
Team	NNP^<NP> 3
Teams	NNS^<NP> 3
Technlogy	NNP^<NP> 1
Technology	NNP^<NP> 2
Ted	NNP^<NP> 1
Teddie	NNP^<NP> 1
Teen	NNP^<NP> 2
Tehran	NNP^<NP> 3
Television	NNP^<NP> 1
Tell	VB^<VP> 1
Tempe	NNP^<NP> 3
Tempest	NNP^<NP> 1
Temple	NNP^<NP> 1
Ten	CD^<NP> 1
Tennessee	NNP^<NP> 1
Tenured	JJ^<ADJP> 1
Terme	NNP^<NP> 1
Terminal	NNP^<NP> 5
Terminals	NNS^<NP> 1
Tern	NNP^<NP> 1
Terrace	NNP^<NP> 2
Terre	NNP^<NP> 9	NNP^<NX> 1
Territories	NNP^<NP> 2
Terry	NNP^<NP> 2
Teruya	NNP^<NP> 1
Test	NN^<NP> 3
Testament	NNP^<NP> 1
Testing	VBG^<VP> 1
Teterboro	NNP^<NP> 1
Texas	NNP^<NP> 12
Thai	JJ^<NP> 3
Thailand	NNP^<NP> 6
Thais	NNPS^<NP> 7
Thank	VBP^<INTJ> 1	VBP^<VP> 1
Thanks	NNS^<NP> 1
That	DT^<NP,alone> 29	DT^<NP> 4	DT^<WHNP,alone> 1
The	DT^<NP> 437	DT^<NX> 1	DT^<X> 1
Thebaid	NNP^<NP> 1
Their	PRP$^<NP> 4
Then	RB^<ADVP,alone> 6	RB^<S> 2
Theodore	NNP^<NP> 1
Theodorus	NNP^<NP> 26
Theoretical	JJ^<NP> 1
Theories	NNS^<NP> 1
Theravada	NNP^<NP> 2
There	EX^<NP> 51	RB^<ADVP,alone> 3
Therefore	RB^<ADVP,alone> 6	RB^<S> 1
These	DT^<NP> 17
They	PRP^<NP> 33
Thibaut	NNP^<NP> 1
Thierry	NNP^<NP> 1
Things	NNS^<NP> 1
Thinking	VBG^<VP> 1
Third	NNP^<NP> 1	RB^<ADVP,alone> 1
Thirteenth	NNP^<NP> 1
This	DT^<NP> 40	DT^<NP,alone> 37
Thomas	NNP^<NP> 3
Thompson	NNP^<NP> 1
Thorell	NNP^<NP> 1
Those	DT^<NP,alone> 3	DT^<NP> 2
Though	IN^<SBAR,S> 1
Thrace	NNP^<NP> 1
Three	CD^<NP> 1	NNP^<NP> 1
Thrones	NNPS^<NP> 6
Through	IN^<PP,S> 2
Throughout	IN^<PP,S> 3
Throws	VBZ^<NP> 1
Thuma	NNP^<NP> 1
Thursday	NNP^<NP> 13
Thus	RB^<ADVP,alone> 12
Théâtre	NNP^<NP> 1
Tiananmen	NNP^<NP> 1
Tianjin	NNP^<NP> 1
Tiberias	NNP^<NP> 1
Tien	NNP^<NP> 2
Tiffany	NNP^<NP> 1
Time	NNP^<NP> 1
Times	NNP^<NP> 5
Tina	NNP^<NP> 2
Tiziano	NNP^<NP> 1
To	TO^<VP,S> 14	IN^<PP,VP> 2	NNP^<NP> 2	IN^<PP,S> 1	IN^<PP,SINV> 1
Toccafondi	NNP^<NP> 1
Today	NN^<NP> 7	NNP^<NP> 1
Together	RB^<ADVP,alone> 1
Tokyo	NNP^<NP> 2
Tom	NNP^<NP> 7
Tommy	NNP^<NP> 1
Topics	NNS^<NP> 1
Topless	JJ^<NP> 1
Toronto	NNP^<NP> 2
Tosui	NNP^<NP> 1
Touchez	NNP^<NP> 1
Tour	NNP^<NP> 1
Tourism	NNP^<NP> 1
Tourist	NNP^<NP> 1
Tourists	NNS^<NP> 1
Tournament	NNP^<NP> 1
Tours	NNPS^<NP> 2
Towers	NNP^<NP> 1
Tracking	NN^<NP> 1
Traditionally	RB^<ADVP,alone> 1
Traffic	NN^<NP> 2
Trail	NNP^<NP> 4
Tranekær	NNP^<NP> 2
Transit	NNP^<NP> 1
Translation	NNP^<NP> 1
Translators	NNPS^<NP> 1
Transmedia	NN^<NP> 1
Travel	NNP^<NP> 3	NN^<NP> 1
Treaty	NNP^<NP> 1
Tree	NNP^<NP> 1
Trento	NNP^<NP> 1
Trey	NNP^<NP> 1
Trial	NNP^<NP> 1
Trick	VB^<VP> 1
Tricks	NNPS^<NP> 2
Trier	NNP^<NP> 1
Triple	NNP^<NP> 2	NNP^<ADJP> 1
Tristan	NNP^<NP> 1
Trophy	NNP^<NP> 1
Troubled	NNP^<NP> 1
Troy	NNP^<NP> 1
Truffaut	NNP^<NP> 2
Truman	NNP^<NP> 1
Trump	NNP^<NP> 4
Tsar	NNP^<NP> 5	NN^<NP> 1
Tsarevna	NNP^<NP> 1
Tsars	NNPS^<NP> 1
Tschumi	NNP^<NP> 1
Tse	NNP^<NX> 1
Tsinghua	NNP^<NP> 2
Tuesday	NNP^<NP> 11
Tulsa	NNP^<NP> 23
Tulsans	NNPS^<NP> 1
Tunisia	NNP^<NP> 6
Turano	NNP^<NP> 1
Turgenev	NNP^<NP> 1
Turismo	FW^<NP> 1
Turkey	NNP^<NP> 1
Turkmenistan	NNP^<NP> 1
Turks	NNPS^<NP> 1
Turner	NNP^<NP> 1
Turnpike	NNP^<NP> 7
Turística	FW^<NP> 2
Tuscany	NNP^<NP> 1
Tussauds	NNP^<NP> 3
Twain	NNP^<NP> 1
Twitter	NNP^<NP> 7
Two	CD^<NP> 2
Tycoon	NN^<NP> 1
Tyneside	NNP^<NP> 1
Typically	RB^<ADVP,alone> 1
Tyrannius	NNP^<NP> 1
Tårs	NNP^<NP> 1
Tåsinge	NNP^<NP> 1
U.N.	NNP^<NP> 1
U.S	NNP^<NP> 3
U.S.	NNP^<NP> 17	NNPS^<NP> 1
U2	NNP^<NP> 1
UAAR	NNP^<NP> 1
UC	NNP^<NP> 1
UCSB	NNP^<NP> 1
UK	NNP^<NP> 13
UNC	NNP^<NP> 1
UNESCO	NNP^<NP> 5
UNLESS	IN^<SBAR,VP> 1
US	NNP^<NP> 32	NNP^<QP> 1
US$	NNS^<ADJP> 1
USA	NNP^<NP> 2
USD	NN^<NP> 1
USI	NNP^<NP> 17
UV	JJ^<NP> 1	JJ^<PRN> 1	NN^<NP> 1
UVR	NN^<NP> 2
Ubisoft	NNP^<NP> 1
Ugly	NNP^<NP> 2
Uh	UH^<INTJ> 4	UH^<ADJP> 1	UH^<ADVP> 1	UH^<NP> 1
Ukraine	NNP^<NP> 1
Ultraviolet	JJ^<NP> 1
Ulysses	NNP^<NP> 1
Um	UH^<INTJ> 4
Umoregi	NNP^<NP> 1
Under	IN^<PP,NP> 1
Underground	NNP^<NP> 2
Undersecretary	NNP^<NAC> 1
Understand	VB^<ROOT> 11
Unfortunately	RB^<ADVP,alone> 2	RB^<ADVP> 1
Union	NNP^<NP> 6
Unique	JJ^<NP> 1
United	NNP^<NP> 46	NNP^<NX> 1
Universe	NNP^<NP> 1
Universidad	NNP^<NP> 1
Universidade	NNP^<NP> 3
University	NNP^<NP> 55	NN^<NP> 2	NNP^<NAC> 1
Unlike	IN^<PP,S> 3
Untied	NNP^<NX> 1
Until	IN^<PP,PRN> 1
Up	RP^<PRT> 1
Upon	IN^<PP,S> 3
Upper	NNP^<NP> 1
Use	NN^<NP> 1
Using	VBG^<VP> 2
Usually	RB^<ADVP,alone> 1
Utilization	NN^<NP> 1
Uzbekistan	NNP^<NP> 1
VHF	NN^<NP> 1
VIP	NN^<NP> 2
VM	NNP^<NP> 1
VR	NNP^<NP> 4
Vagabond	NNP^<NP> 2
Valeska	NNP^<NP> 2
Valley	NNP^<NP> 4	NNP^<SBAR> 1
Vandergrift	NNP^<NP> 1
Various	JJ^<NP> 1
Vaughn	NNP^<NP> 1
Vegas	NNP^<NP> 3
Velvet	NNP^<NP> 1
Vengeance	NNP^<NP> 1
Venice	NNP^<NP> 1
Verde	NNP^<NP> 1
Vergil	NNP^<NP> 1
Very	RB^<ADJP> 1
Vessels	NNS^<NP> 1
Vichy	NNP^<NP> 1
Victoria	NNP^<NP> 1
Victors	NNPS^<NP> 1
Victory	NNP^<NP> 1
Video	NN^<NP> 2
Vietnam	NNP^<NP> 1
View	NNP^<NP> 1	NN^<NP> 1
Vigie	NNP^<NP> 1
Vignieri	NNP^<NP> 1
Viking	NNP^<NP> 3
Vikings	NNPS^<NP> 2
Vilt	NNP^<NP> 1
Vincent	NNP^<NP> 1
Vincenti	NNP^<NP> 1
Vindebyørevej	NNP^<NP> 1
Vinita	NNP^<NP> 1
Virgil	NNP^<NP> 1
Virtual	JJ^<NP> 1	NNP^<NP> 1
Visa	NN^<NP> 1
VisaCuba	NNP^<NP> 1
Visitors	NNPS^<NP> 2
Visual	NNP^<NP> 3
Vitas	NNP^<NP> 1
Viva	NNP^<NP> 1
Voice	NNP^<NP> 1
Voivodship	NNP^<NP> 1
Volaris	NNP^<NP> 1
Volgograd	NNP^<NP> 1
Volume	NNP^<NP> 1
Volunteer	NN^<NP> 1
Vossen	NNP^<NP> 1
Voters	NNS^<NP> 1
Vulgate	NNP^<NP> 1
Vvedenskoye	NNP^<NP> 1
W	NNP^<NP> 1
W.	NNP^<NP> 2
W2	SYM^<NP> 1
WB	NNP^<NP> 1
WISE	NNP^<NP> 1
WTA	NNP^<NP> 1
Wade	NNP^<NP> 1
Wai-ching	NNP^<NP> 2
Wai-keung	NNP^<NP> 1
Wait	VB^<VP> 1
Waitangi	NNP^<NP> 2
Wajda	NNP^<NP> 1
Wajiha	NNP^<NP> 1
Wakare	NNP^<NP> 1
Wakrah	NNP^<NP> 1
Walk	VB^<NP> 1
Walked	VBD^<VP> 1
Walker	NNP^<NP> 2
Walking	NNP^<NP> 1
Walt	NNP^<NP> 1
Walton	NNP^<NP> 1
Wan	NNP^<NX> 1
Want	NNP^<VP> 1	VB^<VP> 1
War	NNP^<NP> 11	NN^<NP> 1
Warhol	NNP^<NP> 47	NNP^<ADJP> 1	NNP^<NX> 1
Warm	JJ^<ADJP> 1
Wars	NNPS^<NP> 2
Warsaw	NNP^<NP> 2
Warwick	NNP^<NP> 1
Was	VBD^<SQ> 2
Washington	NNP^<NP> 19
Wat	NNP^<NP> 1
Watch	VB^<VP> 1
Watchmen	NNP^<NP> 1
Water	NNP^<NP> 1
Waters	NNP^<NP> 3	NNPS^<NP> 1
Waugh	NNP^<NP> 1
Wave	NNP^<NP> 2
Wax	NNP^<NP> 2
Wayne	NNP^<NP> 1
Ways	NNPS^<NP> 1
We	PRP^<NP> 95
Wear	VB^<VP> 1
Weatherspoon	NNP^<NP> 1
Web	NNP^<NP> 2	NN^<NP> 1
Webber	NNP^<NP> 1
Wedding	NNP^<NP> 1	NN^<NP> 1
Wednesday	NNP^<NP> 10
Weehawken	NNP^<NP> 1
Weekly	NNP^<NP> 4
Weiner	NNP^<NP> 2
Weiss	NNP^<NP> 1
Welfare	NNP^<NP> 2
Well	UH^<INTJ> 12	UH^<ADVP> 5	UH^<S> 1
Welles	NNP^<NP> 1
Welling	NNP^<NP> 2
Wellington	NNP^<NP> 2
Wenders	NNP^<NP> 1
Wenner	NNP^<NP> 1
Were	VBD^<SQ> 1
Werner	NNP^<NP> 1
West	NNP^<NP> 9	NNP^<ADVP> 1	NN^<ADJP> 1	RB^<ADVP> 1
WestJet	NNP^<NP> 1
Westchester	NNP^<NP> 1
Western	JJ^<NP> 2
Westerners	NNS^<NP> 1
Westphal	NNP^<NP> 2
Weyl	NNP^<NP> 1
What	WP^<NP> 17	WP^<WHNP> 7	WP^<FRAG> 5	WDT^<WHNP> 3	WDT^<NP> 1	WP^<SBAR> 1
Whatever	WP^<WHNP> 1
When	WRB^<WHADVP> 26
Where	WRB^<WHADVP> 2
Whether	CC^<SBAR> 1	IN^<SBAR,S> 1
Which	WDT^<NP> 2	WDT^<WHNP> 1
While	IN^<SBAR,S> 16	IN^<FRAG,ROOT> 1
White	NNP^<NP> 3	JJ^<NP> 1
Whitman	NNP^<NP> 3
Whitmore	NNP^<NP> 4
Who	WP^<NP> 5	NNP^<NP> 2	WP^<WHNP> 1
Why	WRB^<WHADVP> 14	WRB^<INTJ> 2
Wicca	NNP^<NP> 1
Wide	NNP^<NP> 1
Widow	NNP^<NP> 1
Wife	NNP^<NP> 1
Wiki	NNP^<NP> 1
Wikimedia	NNP^<NP> 3
Wikinews	NNP^<NP> 25
Wikipedia	NNP^<NP> 7
Wild	NNP^<NP> 2
Wilkins	NNP^<NP> 10
Will	MD^<SQ> 3	NNP^<NP> 2
William	NNP^<NP> 4
Williams	NNP^<NP> 1
Williamson	NNP^<NP> 1
Wilson	NNP^<NP> 1
Wim	NNP^<NP> 1
Winchester	NNP^<NP> 2
Windows	NNPS^<NP> 1	NNP^<NP> 1
Winning	VBG^<NP> 1
Winston	NNP^<NP> 1
Winter	NNP^<NP> 3
Wish	NNP^<UCP> 1
Witches	NNP^<NP> 1
With	IN^<PP,S> 8	IN^<PP,FRAG> 1	IN^<SBAR,S> 1
Within	IN^<PP,S> 3
Without	IN^<PP,S> 1
Witness	NNP^<NP> 1
Witsel	NNP^<NP> 1
Wolf	NNP^<NP> 1
Wolności	NNP^<NP> 1
Wolstein	NNP^<NP> 1
Women	NNS^<NP> 2
Wonderland	NNP^<NP> 1
Wong	NNP^<NP> 4	NNP^<NX> 2
Woody	NNP^<NP> 1
Wookie	NNP^<NP> 1
Wootch	NNP^<NP> 1
Words	NNPS^<NP> 1
Worker	NN^<NP> 1
World	NNP^<NP> 27	NN^<NP> 1
Worm	NNP^<NP> 1
Worth	NNP^<NP> 1
Wow	NN^<INTJ> 1
Wrecking	NNP^<ADJP> 1
Write	NNP^<VP> 1
Writers	NNS^<NP> 1
Writing	VBG^<VP> 1
Wrocław	NNP^<NP> 1
Wu	NNP^<NP> 3
Wyatt	NNP^<NP> 1
Wycliffe	NNP^<NP> 2
Władysław	NNP^<NP> 1
X	NN^<NP> 1
XML	NNP^<NP> 1
XP	NNP^<NP> 1
XV	CD^<NP> 1
XVII	CD^<NP> 1
Xander	NNP^<NP> 1
Xiaoping	NNP^<NP> 1
XoveTIC	NNP^<NP> 1
Y	NNP^<NP> 1
YPF	NNP^<NP> 1
Yahoo!	NNP^<NP> 1
Yale	NNP^<NP> 1
Yang	NNP^<NP> 2
Yankee	NNP^<NP> 1
Yannick	NNP^<NP> 1
Yau	NNP^<NP> 2
Yeah	UH^<INTJ> 5
Year	NNP^<NP> 5	NN^<NP> 1
Years	NNS^<NP> 1
Yekaterinburg	NNP^<NP> 1
Yellow	NNP^<NP> 1
Yemen	NNP^<NP> 2
Yemenia	NNP^<NP> 1
Yeo	NNP^<NP> 1
Yeoncheon	NNP^<NP> 1
Yes	UH^<INTJ> 12	UH^<FRAG> 3
Yesterday	NN^<NP> 3
Yet	CC^<S> 2
Yeung	NNP^<NP> 3
Yiu	NNP^<NP> 1
Yiu-chung	NNP^<NP> 2
Yonhap	NNP^<NP> 1
Yor-vik	NNP^<NP> 1
York	NNP^<NP> 45	NNP^<NX> 1
Yorkshire	NNP^<NP> 2
Yoshiwara	NNP^<NP> 1
You	PRP^<NP> 45
YouTube	NNP^<NP> 10	NNP^<NX> 1
YouTuber	NNP^<NP> 1
YouTubers	NNPS^<NP> 2
Young	JJ^<ADJP> 1	NNP^<NP> 1
Youngspiration	NNP^<NP> 2
Your	PRP$^<NP> 4
Yucatan	NNP^<NP> 1
Yucatán	NNP^<NP> 3
Yung	NNP^<NP> 1
Yvette	NNP^<NP> 1
Zach	NNP^<NP> 2
Zagros	NNP^<NP> 1
Zaha	NNP^<NP> 2
Zahā	NNP^<NP> 1
Zealand	NNP^<NP> 19
Zealander	NN^<NP> 1
Zeitgeist	NN^<NP> 2
Zenghelis	NNP^<NP> 2
Zero	NNP^<NP> 1
Zeus	NNP^<NP> 1
Zhou	NNP^<NP> 1
Zuckerberg	NNP^<NP> 2
Zurbarán	NNP^<NP> 6
Zócalo	FW^<NX> 1	NNP^<NP> 1
[	-LRB-^<PRN> 239	-LRB-^<NP> 27	-LRB-^<S> 9	-LRB-^<ADVP> 7	-LRB-^<ADJP> 2	-LRB-^<QP> 2	-LRB-^<X> 2	-LRB-^<LST> 1	-LRB-^<PP> 1	-LRB-^<UCP> 1
[...]	.^<S> 3	:^<VP> 1
]	-RRB-^<PRN> 238	-RRB-^<NP> 26	-RRB-^<S> 8	-RRB-^<ADVP> 7	-RRB-^<ADJP> 2	-RRB-^<PP> 2	-RRB-^<QP> 2	-RRB-^<VP> 2	-RRB-^<X> 2	-RRB-^<LST> 1	-RRB-^<UCP> 1
``	``^<S> 1
a	DT^<NP> 1332	DT^<QP> 9	DT^<ADJP> 1	DT^<NP,alone> 1	DT^<PRN> 1	DT^<S> 1	IN^<PP,NP> 1	NNP^<NP> 1
a)	LS^<NP> 1
a.m.beresford@durham.ac.uk	NNP^<NP> 1
abandon	VB^<VP> 1
abandoned	VBD^<VP> 2	VBN^<VP> 2
abdomen	NN^<NP> 1
abilities	NNS^<NP> 2
ability	NN^<NP> 13
able	JJ^<ADJP> 15
ablest	JJS^<NP> 1
aboard	IN^<PP,VP> 1
about	IN^<PP,VP> 42	RB^<QP> 25	IN^<PP,NP> 21	RB^<NP> 7	IN^<FRAG,ROOT> 5	IN^<PP,ADJP> 5	RP^<PRT> 2	IN^<NP,NP> 1	IN^<PP,SBAR> 1	IN^<PP,WHNP> 1	RB^<ADVP,alone> 1	RB^<ADVP> 1	RB^<NP,alone> 1	RB^<PP,alone> 1
above	IN^<PP,VP> 4	IN^<PP,NP> 3	IN^<ADVP,PP> 2	RB^<ADVP,alone> 2	IN^<PP,PRN> 1
abroad	RB^<ADVP,alone> 1
absence	NN^<NP> 1
absolute	JJ^<NP> 1
absolutely	RB^<ADJP> 2
abstained	VBN^<VP> 1
abstract	NN^<NP> 1
absurd	JJ^<NP> 1
abundance	NN^<NP> 1
abundant	JJ^<ADJP> 1	JJ^<NP> 1
academia	NN^<NP> 2
academic	JJ^<NP> 12	NN^<NP> 1
academics	NNS^<NP> 1
accelerate	VB^<VP> 1
accelerator	NN^<NP> 1
accept	VB^<VP> 2	VBP^<VP> 1
acceptable	JJ^<ADJP> 2
acceptance	NN^<NP> 6
accepted	VBN^<VP> 2	VBN^<ADJP> 1
access	NN^<NP> 5	VBP^<VP> 1
accessed	VBN^<VP> 1
accessible	JJ^<ADJP> 3
accident	NN^<NP> 4
accidentally	RB^<ADVP,alone> 1
acclaimed	JJ^<NP> 1	VBN^<ADJP> 1
accommodate	VB^<VP> 3
accommodation	NN^<NP> 4
accommodations	NNS^<NP> 2
accompanied	VBD^<VP> 1
accomplish	VB^<VP> 2
accomplishments	NNS^<NP> 1
according	VBG^<PP> 12
account	NN^<NP> 4	VB^<VP> 2	VBP^<VP> 1
accounted	VBD^<VP> 1
accounts	NNS^<NP> 1
accouterments	NNS^<NP> 1
accumulated	VBN^<VP> 1
accuracies	NNS^<NP> 1
accuracy	NN^<NP> 5
accurate	JJ^<ADJP> 4	JJ^<NP> 2
accurately	RB^<ADVP> 1
accusations	NNS^<NP> 1
accustomed	VBN^<VP> 2	JJ^<VP> 1
achieve	VB^<VP> 3
achieved	VBD^<VP> 3	VBN^<VP> 2
achievement	NN^<NP> 2
achievements	NNS^<NP> 1
achieving	VBG^<VP> 2
acknowledge	VB^<VP> 3	VBP^<VP> 2
acknowledged	VBN^<VP> 3
acknowledging	VBG^<VP> 1
acoustic	JJ^<NP> 2
acoustically	RB^<ADVP,alone> 1
acquire	VB^<VP> 1
acquired	VBN^<VP> 1
acquisition	NN^<NP> 4
acquittal	NN^<NP> 1
acres	NNS^<NP> 1
across	IN^<PP,VP> 11	IN^<PP,NP> 9	IN^<PP,PP> 2
acting	NN^<NP> 2	VBG^<VP> 1
action	NN^<NP> 10
actions	NNS^<NP> 5
activated	VBN^<VP> 1
active	JJ^<NP> 3	JJ^<ADJP> 2
actively	RB^<ADVP,alone> 2
activism	NN^<NP> 1
activist	NN^<NP> 2
activists	NNS^<NP> 1
activities	NNS^<NP> 5
activity	NN^<NP> 6
actor	NN^<NP> 7
actors	NNS^<NP> 1
actress	NN^<NP> 1	NN^<NX> 1
actresses	NNS^<NP> 2
acts	VBZ^<VP> 1
actual	JJ^<NP> 4
actually	RB^<ADVP,alone> 14
acuity	NN^<NP> 1
acute	JJ^<ADJP> 1	JJ^<NP> 1
ad	NN^<NP> 1
adage	NN^<NP> 1
adaptation	NN^<NP> 6
adaptations	NNS^<NP> 1
adapted	VBN^<VP> 2
adapts	VBZ^<VP> 1
add	VB^<VP> 2	VBP^<VP> 1
added	VBD^<VP> 3	VBN^<VP> 1
addiction	NN^<NP> 1
adding	VBG^<VP> 2
addition	NN^<NP> 16
additional	JJ^<NP> 8
address	VB^<VP> 3	VBP^<VP> 1
addressee	NN^<NP> 1
adds	VBZ^<VP> 1
adenium	FW^<NP> 1
adequate	JJ^<ADJP> 2	JJ^<NP> 1
adjacent	JJ^<ADVP> 1
adjective	NN^<NP> 1
adjudicated	VBN^<VP> 1
adjust	VB^<VP> 1
admin	NN^<NP> 1
administered	VBD^<VP> 1
administration	NN^<NP> 2
administrations	NNS^<NP> 1
admins	NNS^<NP> 1
admiral	NN^<NX> 1
admirers	NNS^<NP> 1
admit	VB^<VP> 1
admitted	VBD^<VP> 2
adopt	VB^<VP> 1
adopted	VBN^<VP> 4
adopting	VBG^<VP> 2
adoption	NN^<NP> 2
adopts	VBZ^<VP> 1
adorned	VBN^<VP> 1
adorns	VBZ^<VP> 1
ads	NNS^<NP> 2
adult	NN^<ADJP> 5	JJ^<NP> 1	NN^<NP> 1
advance	NN^<NP> 1
advanced	JJ^<NP> 2	VBN^<VP> 1
advances	NNS^<NP> 1
advancing	VBG^<VP> 1
advantage	NN^<NP> 2
advantages	NNS^<NP> 1
adventure	NN^<NP> 1
adventurous	JJ^<ADJP> 1
adverb	NN^<NP> 1
adversity	NN^<NP> 3
advertise	VB^<VP> 1
advertisers	NNS^<NP> 2
advertising	NN^<NP> 5
advice	NN^<NP> 6
advise	NN^<NP> 1
advised	VBN^<VP> 1
advisor	NN^<NP> 3
advocate	VB^<VP> 1
aerated	VBN^<NP> 2
aerogel	NN^<NP> 2
aeroplane	NN^<NP> 3
aerospace	NN^<NP> 1
aesthetic	JJ^<NP> 5
affair	NN^<NP> 1
affairs	NNS^<NP> 1
affect	NN^<NP> 1	VBP^<VP> 1	VB^<VP> 1
affected	VBN^<VP> 3
affective	JJ^<ADJP> 1
affects	VBZ^<VP> 1
affiliate	NN^<NP> 2
affluent	JJ^<NP> 1
afford	VB^<VP> 1
aforementioned	JJ^<NP> 1
afraid	JJ^<VP> 1
after	IN^<PP,VP> 36	IN^<SBAR,VP> 18	IN^<PP,S> 9	IN^<PP,NP> 7	IN^<ADVP,NP> 1	IN^<NP,PP> 1	IN^<PP,FRAG> 1	IN^<PP,PP> 1	IN^<SBAR,NP> 1	IN^<SBAR,PP> 1	IN^<SBAR,S> 1	IN^<WHPP,SBAR> 1	RB^<ADVP> 1
aftermath	NN^<NP> 1
afternoon	NN^<NP> 6	NN^<INTJ> 1
afterwards	RB^<ADVP,alone> 3
again	RB^<ADVP,alone> 11	RB^<ADVP> 3
against	IN^<PP,VP> 9	IN^<PP,NP> 8	IN^<PP,S> 3	IN^<PP,PP> 1
agar	NN^<NP> 1
age	NN^<NP> 26
aged	JJ^<ADJP> 3	JJ^<VP> 2
ageless	JJ^<ADJP> 1
agencies	NNS^<NP> 2
agency	NN^<NP> 2
agent	NN^<NP> 2
agents	NNS^<NP> 5
agglomeration	NN^<NP> 1
aggregate	JJ^<NP> 1	NN^<NP> 1
aggression	NN^<NP> 2
aggressive	JJ^<NP> 2
agility	NN^<NP> 1
aging	NN^<NP> 1
ago	RB^<ADVP> 11
agreed	VBD^<VP> 8	VBN^<ADJP> 1	VBN^<NP> 1	VBN^<VP> 1
agreeing	VBG^<VP> 1
agreement	NN^<NP> 6
agreements	NNS^<NP> 1
agriculture	NN^<NP> 5
ahead	RB^<ADVP> 2	RB^<ADVP,alone> 1
ai	FW^<VP> 1
aided	VBN^<VP> 1
aim	NN^<NP> 2	VBP^<VP> 2	VB^<VP> 1
aimed	VBD^<VP> 2	VBN^<VP> 1
aims	VBZ^<VP> 4
air	NN^<NP> 15	NN^<ADJP> 1	VB^<VP> 1
airborne	JJ^<NP> 3	JJ^<ADJP> 1
aircraft	NN^<NP> 1
airline	NN^<NP> 3
airlines	NNS^<NP> 2
airplane	NN^<NP> 2
airport	NN^<NP> 10
airports	NNS^<NP> 2
aka	RB^<NP> 5	RB^<FRAG> 1
al	NNP^<NP> 6
al.	FW^<NP> 9
alarms	NNS^<NP> 2
albums	NNS^<NP> 2
alert	NN^<NP> 2
algebra	NN^<NP> 1
aligned	VBN^<VP> 1
alignment	NN^<NP> 1
alike	RB^<ADVP,alone> 1
alive	JJ^<ADJP> 2
all	DT^<NP> 37	PDT^<NP> 24	DT^<NP,alone> 23	DT^<ADVP> 8	RB^<ADVP,alone> 6	RB^<ADVP> 3	DT^<FRAG> 2	RB^<NP> 2	DT^<ADJP> 1	DT^<QP> 1	PDT^<ADJP> 1	RB^<ADJP> 1	RB^<PP> 1	RB^<S> 1	RB^<VP> 1
allegations	NNS^<NP> 1
alleged	VBN^<NP> 4
allegedly	RB^<ADVP,alone> 1
alliance	NN^<NP> 6
allocated	VBN^<VP> 2
allow	VB^<VP> 7	VBP^<VP> 2
allowance	NN^<NP> 1
allowed	VBN^<VP> 8	VBD^<VP> 3
allowing	VBG^<VP> 1
allows	VBZ^<VP> 5
alludes	VBZ^<VP> 1
almost	RB^<ADVP,alone> 6	RB^<NP> 6	RB^<ADJP> 3	RB^<ADVP> 3	RB^<QP> 3
alone	RB^<ADVP,alone> 5	JJ^<ADJP> 2	JJ^<ADVP> 2
along	IN^<PP,VP> 8	RB^<ADVP> 4	IN^<PP,NP> 3	IN^<PP,PRN> 1	RB^<PP> 1
alongside	IN^<PP,VP> 2	IN^<PP,NP> 1
alphabetical	JJ^<NP> 1
already	RB^<ADVP,alone> 14
also	RB^<ADVP,alone> 130	RB^<CONJP> 6	RB^<NP> 2	RB^<ADVP> 1	RB^<VP> 1
alt.religion.scientology	NNP^<NP> 1	NN^<NP> 1
altar	NN^<NP> 1
alter	VB^<VP> 1
altering	VBG^<VP> 1
alternately	RB^<ADVP,alone> 1
alternative	JJ^<NP> 4	JJ^<ADJP> 1
alternatives	NNS^<NP> 1
although	IN^<SBAR,VP> 12	IN^<SBAR,S> 5
altitude	NN^<NP> 1
altogether	RB^<ADVP,alone> 1
always	RB^<ADVP,alone> 11	RB^<ADVP> 1
am	VBP^<VP> 10	NN^<NP> 4
amalgamation	NN^<NP> 1
amassed	VBN^<VP> 1
amateur	NN^<NX> 1
amazed	VBN^<ADJP> 1
amazing	JJ^<NP> 3	JJ^<ADJP> 1
ambassadors	NNS^<NP> 1
ambiance	NN^<NP> 1
ambition	NN^<NP> 1
ambitious	JJ^<ADJP> 1	JJ^<NP> 1
amended	VBN^<ADJP> 2	VBN^<VP> 1
amnesty	NN^<NP> 1
among	IN^<PP,VP> 8	IN^<PP,NP> 7	IN^<PP,ADVP> 1	IN^<PP,PP> 1	IN^<PP,PRN> 1	IN^<PP,UCP> 1	IN^<WHPP,SBAR> 1
amongst	IN^<PP,NP> 1
amount	NN^<NP> 10	VB^<VP> 1
amounts	NNS^<NP> 2	VBZ^<VP> 1
amusement	NN^<NP> 1
an	DT^<NP> 211
anal	JJ^<NP> 1
analogy	NN^<NP> 1
analyse	VBP^<VP> 1
analysed	VBN^<VP> 1
analyses	NNS^<NP> 5
analysis	NN^<NP> 15	NN^<WHNP> 1
analytical	JJ^<ADJP> 1
analyzed	VBD^<VP> 1	VBN^<VP> 1
analyzes	VBZ^<VP> 1
analyzing	VBG^<VP> 1
anarchy	NN^<NP> 1
anatomical	JJ^<NP> 1
anatomy	NN^<NP> 3	NN^<NX> 1
ancestors	NNS^<NP> 2
ancestral	JJ^<NP> 1
ancestry	NN^<NP> 3
anchorage	NN^<NP> 1
ancient	JJ^<NP> 10	JJ^<NX> 1
and	CC^<NP> 868	CC^<VP> 386	CC^<S> 223	CC^<ADJP> 118	CC^<PP> 52	CC^<NX> 34	CC^<ADVP> 20	CC^<SBAR> 20	CC^<UCP> 13	CC^<PRN> 10	CC^<QP> 6	CC^<SQ> 4	CC^<FRAG> 3	CC^<SBARQ> 1	CC^<SINV> 1	CC^<WHADVP> 1	DT^<NP> 1
andrillae	FW^<NP> 2
anemone	NN^<NP> 4
anemones	NNS^<NP> 3
angels	NNS^<NP> 1
angle	NN^<NP> 1
angles	NNS^<NX> 1
animal	NN^<NP> 3	NN^<ADJP> 1
animals	NNS^<NP> 13
anime	NN^<NP> 1
animos	FW^<NP> 1
ankle	NN^<ADJP> 2
anniversary	NN^<NP> 1
annotated	VBD^<VP> 1	VBN^<VP> 1
announce	VB^<VP> 1
announced	VBD^<VP> 3	VBN^<VP> 1
annual	JJ^<NP> 4
annually	RB^<ADVP,alone> 1
anonymous	JJ^<NP> 2
another	DT^<NP> 18	DT^<NP,alone> 1
ans	FW^<NP> 1
answer	NN^<NP> 8
answered	VBD^<VP> 1
answering	VBG^<VP> 1
answers	NNS^<NP> 1
ant	NN^<NP> 4
ante	FW^<ADJP> 1
antecedent	NN^<NP> 2
anti-Pyongyang	JJ^<NP> 1
anti-christ	NN^<NP> 1
anti-establishment	JJ^<NP> 4
anticipate	VB^<VP> 1
anticipated	VBN^<VP> 2
anticipating	VBG^<VP> 1
antifreeze	NN^<NP> 1
antiquated	JJ^<ADJP> 1	JJ^<NP> 1
antiquity	NN^<NP> 1
ants	NNS^<NP> 25	NNS^<WHNP> 2
any	DT^<NP> 45	DT^<NP,alone> 5	RB^<ADVP> 1
anybody	NN^<NP> 3
anyone	NN^<NP> 3
anything	NN^<NP> 12
anyway	RB^<ADVP,alone> 2
anywhere	RB^<ADVP> 2
apart	RB^<PRT,alone> 1
apartment	NN^<NP> 2
aphid	NN^<NP> 1
aphids	NNS^<NP> 1
apparent	JJ^<ADJP> 1
apparently	RB^<ADVP,alone> 1
appeal	NN^<NP> 4	VBP^<VP> 1
appealed	VBD^<VP> 1
appear	VBP^<VP> 5	VB^<VP> 4
appearance	NN^<NP> 4
appearances	NNS^<NP> 1
appeared	VBD^<VP> 10	VBN^<VP> 1
appearing	VBG^<VP> 5
appears	VBZ^<VP> 5
appease	VB^<VP> 1
appellants	NNS^<NP> 3
appellees	NNS^<NP> 2
appliances	NNS^<NP> 1
applicable	JJ^<NP> 1
application	NN^<NP> 13
applications	NNS^<NP> 8
applied	VBN^<VP> 9	VBD^<VP> 2	JJ^<NP> 1
apply	VB^<VP> 6	VBP^<VP> 3
applying	VBG^<VP> 5
appointed	VBD^<VP> 1	VBN^<VP> 1
appreciate	VB^<VP> 1
appreciated	VBN^<VP> 1
appreciation	NN^<NP> 1
approach	NN^<NP> 9	VB^<VP> 2
approached	VBD^<VP> 2
approaches	NNS^<NP> 1
appropriate	JJ^<ADJP> 3	JJ^<NP> 2
appropriately	RB^<ADVP,alone> 1
approx.	RB^<QP> 1
approximately	RB^<QP> 6	RB^<ADVP> 1
approximates	VBZ^<VP> 1
approximation	NN^<NP> 1
apps	NNS^<NP> 1
aquatic	JJ^<NP> 1
arbitrariness	NN^<NP> 1
arbitrary	JJ^<ADJP> 2
archaeological	JJ^<NP> 1
archeological	JJ^<NP> 2
archipelago	NN^<NP> 2
architect	NN^<NP> 3
architectural	JJ^<NP> 3
architecture	NN^<NP> 5	NN^<NX> 1
archival	JJ^<NP> 1
archosaur	NN^<NP> 1
are	VBP^<VP> 359	VBP^<SQ> 9	VBP^<SINV> 2	VBP^<SBAR> 1
area	NN^<NP> 38	NN^<NX> 1
areas	NNS^<NP> 13
arena	NN^<NP> 3
argue	VBP^<VP> 1	VB^<VP> 1
argues	VBZ^<VP> 1
arguing	VBG^<VP> 5
argument	NN^<NP> 7
arid	JJ^<NP> 3
arise	VBP^<VP> 1	VB^<VP> 1
arises	VBZ^<VP> 1
aristocratic	JJ^<NP> 1
arms	NNS^<NP> 1
army	NN^<NP> 3
arose	VBD^<VP> 1
around	IN^<PP,VP> 22	RB^<ADVP,alone> 14	IN^<PP,NP> 11	RB^<QP> 4	RB^<NP> 2	RB^<PRT,alone> 2	IN^<PP,PP> 1	RB^<ADVP> 1	RB^<PP> 1
arrange	VB^<VP> 1
arranged	VBN^<VP> 5	VBN^<ADJP> 1
arrangements	NNS^<NP> 1
array	NN^<NP> 3
arrears	NNS^<NP> 2
arrest	NN^<NP> 2
arrested	VBN^<VP> 4	VBD^<VP> 1
arrests	VBZ^<VP> 1
arrival	NN^<NP> 8
arrive	VBP^<VP> 1	VB^<VP> 1
arrived	VBD^<VP> 5
arrives	VBZ^<VP> 1
arriving	VBG^<VP> 2
art	NN^<NP> 25
arterial	JJ^<NP> 1
arterials	NNS^<NP> 1
arteries	NNS^<NP> 1
article	NN^<NP> 7
articles	NNS^<NP> 9
artifacts	NNS^<NX> 1
artificial	JJ^<NP> 4
artificially	RB^<ADVP,alone> 1
artillery	NN^<NP> 4
artist	NN^<NP> 5
artistic	JJ^<NP> 3
artists	NNS^<NP> 4
arts	NNS^<NP> 4
artwork	NN^<NP> 4
artworks	NNS^<NP> 8
as	IN^<PP,VP> 141	IN^<PP,NP> 73	IN^<SBAR,VP> 58	RB^<CONJP> 24	RB^<ADVP> 22	IN^<CONJP,NP> 16	IN^<PP,ADVP> 8	IN^<PP,S> 8	RB^<ADJP> 8	IN^<SBAR,ADVP> 7	IN^<SBAR,S> 7	IN^<PP,ADJP> 5	IN^<PP,PP> 5	IN^<SBAR,NP> 5	IN^<CONJP,VP> 4	IN^<CONJP,PP> 3	IN^<SBAR,PRN> 3	RB^<PP> 3	IN^<SBAR,ADJP> 2	IN^<ADJP,ADJP> 1	IN^<PP,SQ> 1	IN^<SBAR,SBAR> 1
asbestos	NN^<NP> 1
ascertain	VB^<VP> 1
ascetic	JJ^<ADJP> 1	JJ^<NP> 1
ascetics	NNS^<NP> 1
asexually	RB^<ADVP,alone> 2
ashes	NNS^<NP> 1
aside	IN^<ADVP,VP> 1	RB^<ADVP,alone> 1	RP^<ADVP> 1
ask	VB^<VP> 6	VBP^<VP> 3
asked	VBD^<VP> 5	VBN^<VP> 2
asking	VBG^<VP> 5
asks	VBZ^<VP> 1
aspect	NN^<NP> 5	NN^<ADJP> 1
aspects	NNS^<NP> 8
aspirations	NNS^<NP> 1
assemble	VB^<VP> 2
assembled	VBD^<VP> 1
assembling	VBG^<VP> 2
assert	VB^<VP> 2
asserted	VBD^<VP> 3	VBN^<NP> 1	VBN^<VP> 1
asserting	VBG^<VP> 1
assertion	NN^<NP> 2
assertive	JJ^<ADJP> 1
asses	NNS^<NP> 1
assess	VB^<VP> 5	VBP^<VP> 1
assessed	VBN^<VP> 3
assessing	VBG^<VP> 3
assessment	NN^<NP> 1
assign	VBP^<VP> 2	VB^<VP> 2
assist	VB^<VP> 3	NN^<NP> 2
assistant	NN^<NP> 3	JJ^<NP> 1
assisted	VBN^<VP> 1
assisting	VBG^<VP> 1
associate	NN^<NP> 1	VB^<VP> 1
associated	VBN^<VP> 4	JJ^<NP> 1
association	NN^<NP> 1
associations	NNS^<NP> 3
assume	VBP^<VP> 1	VB^<VP> 1
assumed	VBD^<VP> 2
assuming	VBG^<PRN> 1	VBG^<VP> 1
assure	VB^<VP> 1
assured	VBN^<ADJP> 1
astrophysics	NN^<NP> 1
asylee	NN^<NP> 1
asylum	NN^<NP> 12
asymmetric	JJ^<NP> 1
asymptotic	JJ^<NP> 3
at	IN^<PP,VP> 205	IN^<PP,NP> 90	IN^<PP,PP> 13	IN^<PP,S> 10	IN^<ADVP,VP> 7	IN^<QP,NP> 7	IN^<ADVP,NP> 5	IN^<ADVP,PP> 4	IN^<WHPP,SBAR> 3	IN^<ADVP,S> 2	IN^<FRAG,ROOT> 2	IN^<PP,ADJP> 2	IN^<PP,FRAG> 2	IN^<ADVP,ADVP> 1	IN^<NP,VP> 1	IN^<PP,ADVP> 1
athletes	NNS^<NP> 3
athletic	JJ^<NP> 1
atmosphere	NN^<NP> 4
atmospheric	JJ^<NP> 4
attache	FW^<NX> 1
attached	VBN^<VP> 2	VBN^<NP> 1
attaches	VBZ^<VP> 1
attack	NN^<NP> 3	VB^<VP> 3	VBP^<VP> 1
attacked	VBN^<VP> 3	VBD^<VP> 1
attacking	VBG^<NP> 2
attacks	NNS^<NP> 3
attempt	NN^<NP> 4	VB^<VP> 2
attempted	VBD^<VP> 3
attempting	VBG^<VP> 2
attempts	NNS^<NP> 9
attend	VB^<VP> 6
attendance	NN^<NP> 1
attended	VBD^<VP> 7	VBN^<ADJP> 1	VBN^<VP> 1
attendees	NNS^<NP> 4
attending	VBG^<VP> 1
attention	NN^<NP> 24	NN^<NX> 1
attitudes	NNS^<NP> 2
attorney	NN^<NP> 4
attract	VB^<VP> 3	VBP^<VP> 1
attracted	VBD^<VP> 4	VBN^<VP> 1
attracting	VBG^<VP> 2
attraction	NN^<NP> 2
attractions	NNS^<NP> 1
attractive	JJ^<ADJP> 1
attributed	VBN^<VP> 2	VBN^<ADJP> 1
au	NNP^<NP> 1
audience	NN^<NP> 4
audiences	NNS^<NP> 5
audio	NN^<NP> 2	JJ^<NP> 1
audiobooks	NNS^<NP> 2
auditioned	VBD^<VP> 1
augment	VBP^<VP> 1
author	NN^<NP> 12	NN^<NX> 1
authorities	NNS^<NP> 2
authority	NN^<NP> 4
authors	NNS^<NP> 6
autism	NN^<NP> 1
autobiography	NN^<NP> 1
autograph	NN^<NP> 1
automated	JJ^<NP> 1
automatic	JJ^<NP> 3
automatically	RB^<ADVP,alone> 2	RB^<ADVP> 1
automotive	JJ^<NP> 1
auxiliary	JJ^<NP> 1
availability	NN^<NP> 2
available	JJ^<ADJP> 16
avant	FW^<ADJP> 1
avenue	NN^<NP> 2
avenues	NNS^<NP> 3
average	NN^<NP> 6	JJ^<NP> 3
averaging	NN^<NP> 1
averse	JJ^<ADJP> 1
avian	JJ^<NP> 1
aviation	NN^<NP> 3
avoid	VB^<VP> 10
avoided	VBD^<VP> 1	VBN^<VP> 1
awaiting	VBG^<VP> 2
award	NN^<NP> 5
awarded	VBN^<VP> 5	VBD^<VP> 1
awarding	NN^<NP> 1
awards	NNS^<NP> 2
aware	JJ^<ADJP> 1
awareness	NN^<NP> 2
away	RB^<ADVP> 6	RB^<PRT,alone> 6	RB^<ADVP,alone> 4
axial	JJ^<ADJP> 1
b)	LS^<NP> 1
b.	VBN^<VP> 2	VBN^<NP> 1
bachelor	NN^<NP> 1
back	RB^<ADVP> 11	RB^<ADVP,alone> 10	NN^<NP> 5	JJ^<NP> 3	RB^<VP> 1	RP^<ADJP> 1	VB^<VP> 1
backdated	VBD^<VP> 1
backed	VBD^<VP> 2	VBN^<VP> 1
background	NN^<NP> 5
backlog	NN^<NP> 2
backs	NNS^<NP> 1
backside	NN^<NP> 1
backwards	RB^<ADVP,alone> 1
bad	JJ^<NP> 6	JJ^<ADJP> 1
badge	NN^<NP> 1
badgers	NNS^<NP> 1
badly	RB^<ADVP> 1
bag	NN^<NP> 1
baggage	NN^<NP> 1
bail	NN^<NP> 1
balance	NN^<NP> 2	VB^<VP> 1
balanced	VBN^<ADJP> 1
balancing	NN^<NP> 1
ball	NN^<NP> 3
balloons	NNS^<NP> 2
ballot	NN^<NP> 1
balls	NNS^<NP> 1
ban	NN^<NP> 3
banana	NN^<NP> 1
band	NN^<NP> 7
bands	NNS^<NP> 1
banishes	VBZ^<VP> 1
bank	NN^<NP> 1
banknote	NN^<NP> 2
banks	NNS^<NP> 1
banned	VBD^<VP> 1	VBN^<VP> 1
banner	NN^<NP> 2
banning	VBG^<VP> 1
banquet	NN^<NP> 1
baptized	VBN^<VP> 1
bar	NN^<NP> 9
barbeque	VB^<VP> 1
barges	NNS^<NP> 1
bark	NN^<NP> 1
barons	NNS^<NP> 1
barrister	NN^<NP> 1
bars	NNS^<NP> 4
bartender	NN^<NP> 1
bartending	VBG^<NP> 1
base	NN^<NP> 7
baseball	NN^<NP> 3
based	VBN^<VP> 17	VBN^<PP> 11	VBN^<ADJP> 10
baseline	NN^<NP> 2
baseman	NN^<NP> 1	NN^<NX> 1
bases	NNS^<NP> 1	VBZ^<VP> 1
basic	JJ^<NP> 7
basically	RB^<ADVP,alone> 4
basis	NN^<NP> 4
basketball	NN^<NP> 5
bassiana	FW^<NP> 3
bathroom	NN^<NP> 1
bathrooms	NNS^<NP> 1
bats	VBZ^<VP> 1
batted	VBD^<VP> 1	VBN^<VP> 1
battery	NN^<NP> 1
batting	VBG^<VP> 2	NN^<NP> 1
battle	NN^<NP> 3	NN^<ADJP> 1
battled	VBN^<VP> 1
battleground	NN^<NP> 1
battles	NNS^<NP> 1
battling	VBG^<VP> 1
bays	NNS^<NP> 1
bazaar	NN^<NP> 1
bd	NNP^<NP> 1
be	VB^<VP> 279	VB^<ADJP> 1
beach	NN^<NP> 6
beaches	NNS^<NP> 10
bear	VB^<VP> 1
beasts	NNS^<NP> 1
beat	VB^<VP> 1
beating	VBG^<VP> 1
beautiful	JJ^<ADJP> 10	JJ^<NP> 10
beauty	NN^<NP> 5
became	VBD^<VP> 27
because	IN^<SBAR,VP> 47	IN^<PP,VP> 8	IN^<SBAR,FRAG> 3	IN^<SBAR,S> 3	IN^<SBAR,SBAR> 3	IN^<PP,NP> 1	IN^<PP,PP> 1
become	VB^<VP> 8	VBN^<VP> 6	VBP^<VP> 2
becomes	VBZ^<VP> 3
becoming	VBG^<VP> 4	VBG^<S> 1
bed	NN^<NP> 1
bedroom	NN^<ADJP> 1
beefing	VBG^<VP> 1
been	VBN^<VP> 106	VBN^<S> 1
beer	NN^<NP> 1
beetles	NNS^<NP> 1
before	IN^<PP,VP> 22	RB^<ADVP,alone> 6	IN^<PP,NP> 5	IN^<SBAR,VP> 5	IN^<PP,S> 3	IN^<PP,PP> 2	IN^<SBAR,NP> 2	IN^<ADVP,NP> 1	IN^<ADVP,VP> 1	IN^<PP,SBAR> 1
began	VBD^<VP> 15
begin	VB^<VP> 3	VBP^<VP> 1
beginning	NN^<NP> 6	VBG^<VP> 1
beginnings	NNS^<NP> 1
begins	VBZ^<VP> 5
begun	VBN^<VP> 1
behalf	NN^<NP> 5
behavior	NN^<NP> 8
behaviors	NNS^<NP> 1
behaviour	NN^<NP> 2
behaviours	NNS^<NP> 1
behind	IN^<PP,NP> 7	IN^<PP,VP> 3	IN^<PP,UCP> 1
being	VBG^<VP> 40	VBG^<NP> 2	NN^<NP> 1
beings	NNS^<NP> 1
belief	NN^<NP> 1
beliefs	NNS^<NP> 1	NNS^<NX> 1
believe	VBP^<VP> 10	VB^<VP> 1
believed	VBD^<VP> 1	VBN^<VP> 1
believes	VBZ^<VP> 2
belong	VBP^<VP> 2	VB^<VP> 1
belongings	NNS^<NP> 1
belongs	VBZ^<VP> 3
beloved	JJ^<NP> 1
below	RB^<ADVP,alone> 5	RB^<NP> 1
belt	NN^<NP> 2
bending	NN^<ADJP> 1	NN^<NP> 1	NN^<UCP> 1
beneath	IN^<PP,VP> 1
benefactor	NN^<NP> 1
beneficial	JJ^<ADJP> 2
benefit	NN^<NP> 2	VBP^<VP> 2	VB^<VP> 2
benefits	NNS^<NP> 2
berthage	NN^<NP> 1
berths	NNS^<NP> 1
beside	IN^<PP,VP> 1
besides	IN^<PP,NP> 1
besoin	FW^<VP> 1
best	JJS^<NP> 12	JJS^<ADJP> 4	RBS^<ADVP> 4	RBS^<ADJP> 3
bestiality	NN^<NP> 1
bestseller	NN^<NP> 1
better	JJR^<NP> 6	JJR^<ADJP> 5	RBR^<ADVP> 3	RBR^<ADJP> 1	VB^<NP> 1
between	IN^<PP,NP> 42	IN^<PP,VP> 14	IN^<PP,S> 2	IN^<ADVP,QP> 1	IN^<PP,SQ> 1	IN^<QP,NP> 1
beverage	NN^<NP> 4
beyond	IN^<PP,ADJP> 2	IN^<PP,VP> 2	IN^<PP,PP> 1	IN^<PP,S> 1	IN^<PRN,NP> 1
bias	NN^<NP> 2
biases	NNS^<NP> 1
bicycle	NN^<NP> 3
bicycling	NN^<NP> 1
big	JJ^<NP> 6	JJ^<WHADVP> 1
biggest	JJS^<NP> 3	JJS^<ADJP> 1
bike	NN^<NP> 6
billion	CD^<QP> 2	CD^<ADJP> 1
bills	NNS^<NP> 2
bin	NNP^<NP> 1
biodiversity	NN^<NP> 3
biogeochemistry	NN^<NP> 1
biographers	NNS^<NP> 1
biographical	JJ^<NP> 1
biologically	RB^<ADJP> 1
biologists	NNS^<NP> 2
bipedal	JJ^<NP> 4
bird	NN^<ADJP> 1	NN^<NP> 1
birds	NNS^<NP> 11
birth	NN^<NP> 1
birthday	NN^<NP> 1
bit	NN^<NP> 17	NN^<QP> 1
biting	VBG^<VP> 1
bits	NNS^<NP> 2
bitters	NNS^<NP> 2
black	JJ^<NP> 4	JJ^<ADJP> 1	NN^<NP> 1
blacked	VBN^<ADJP> 1
blade	NN^<NP> 1
blame	VBP^<VP> 1	VB^<VP> 1
blessed	VBN^<VP> 1
blind	JJ^<ADVP> 1
blip	NN^<NP> 1
block	NN^<ADJP> 1
blog	NN^<NP> 6
blogger	NN^<NP> 1
blogging	VBG^<VP> 1
blood	NN^<NP> 5
blooded	VBN^<ADJP> 1
bloodied	VBN^<NP> 1
blooming	VBG^<NP> 1
blouses	NNS^<NP> 1
blow	VB^<VP> 2
blown	VBN^<VP> 1
blue	JJ^<NP> 2	JJ^<ADVP> 1
board	NN^<NP> 4	NN^<PP> 1	VBP^<VP> 1
boarding	VBG^<VP> 2	NN^<NP> 1	VBG^<NP> 1
boasted	VBN^<VP> 1
boasts	VBZ^<VP> 1
boat	NN^<NP> 12
boats	NNS^<NP> 3
bodies	NNS^<NP> 4
body	NN^<NP> 6	NN^<NX> 1
boils	VBZ^<VP> 1
bomb	NN^<NP> 1
bombarding	VBG^<VP> 1
bone	NN^<NP> 4
bones	NNS^<NP> 2
book	NN^<NP> 11	NN^<ADJP> 1	NN^<NX> 1	NN^<PRN> 1	VBP^<VP> 1	VB^<VP> 1
booked	VBN^<VP> 3
bookkeeping	NN^<NP> 1
books	NNS^<NP> 13
boom	NN^<NP> 3
booming	JJ^<NP> 1
boost	VB^<VP> 1
booth	NN^<NP> 2
booths	NNS^<NP> 1
border	NN^<NP> 3
bordered	VBN^<VP> 1
borderline	JJ^<NP> 1
borders	NNS^<NP> 1
born	VBN^<VP> 24	VBN^<ADJP> 1
borne	JJ^<ADJP> 1
borough	NN^<NP> 1
borrow	VB^<VP> 1
borrowings	NNS^<NP> 1
botany	NN^<NP> 1
both	CC^<NP> 13	DT^<NP> 8	DT^<NP,alone> 6	CC^<PP> 5	CC^<ADJP> 2	CC^<VP> 1	DT^<S> 1	DT^<SQ> 1	RB^<ADVP,alone> 1
bother	VB^<VP> 2
bothered	VBN^<VP> 1
bottleneck	NN^<NP> 2
bottom	NN^<NP> 1
bought	VBD^<VP> 2
boulevards	NNS^<NX> 1
boundary	NN^<NP> 1
bounded	VBN^<NP> 2
bounds	NNS^<NP> 1
bouquet	NN^<NP> 1
boutiques	NNS^<NP> 1
bouts	NNS^<NP> 1
bow	NN^<NP> 1	VBP^<VP> 1
bowl	NN^<NP> 1
box	NN^<NP> 2
boy	NN^<NP> 6
boyfriend	NN^<NP> 1
boys	NNS^<NP> 1
brains	NNS^<NP> 2
brainstorm	VBP^<VP> 1
branch	NN^<NP> 1
branches	NNS^<NP> 1
brand	NN^<NP> 2
breadth	NN^<NP> 1
break	NN^<NP> 3	VB^<VP> 2	NN^<NX> 1
breakdown	NN^<NP> 1
breakfast	NN^<NP> 1
breaking	VBG^<ADJP> 2	NN^<NP> 1	VBG^<VP> 1
breakout	JJ^<NP> 1
breaks	VBZ^<VP> 3	NNS^<NP> 1
breakthrough	NN^<NP> 1
breathed	VBD^<VP> 1
breathtaking	JJ^<NP> 3
breezes	NNS^<NP> 1
brevet	NN^<NP> 1
bridge	NN^<NP> 4
bridges	NNS^<NP> 1
brief	JJ^<NP> 5	NN^<NP> 2	JJ^<ADJP> 1	NN^<ADJP> 1
briefly	RB^<ADVP,alone> 1
brigadier	NN^<NP> 1
bright	JJ^<NP> 1
brightness	NN^<NP> 8
bring	VB^<VP> 4
bringing	VBG^<VP> 4
brings	VBZ^<VP> 4
broad	JJ^<NP> 3
broadcast	VBN^<VP> 2	NN^<NP> 1	VB^<VP> 1
broadcasters	NNS^<NP> 2
broadcasting	NN^<NP> 1	VBG^<VP> 1
broadcasts	NNS^<NP> 3	VBZ^<VP> 1
broaden	VB^<VP> 1
broader	JJR^<NP> 5	JJR^<ADJP> 2
broke	VBD^<VP> 1
broken	VBN^<VP> 3	VBN^<NP> 2	VBN^<ADJP> 1
bronze	NN^<NP> 3
brother	NN^<NP> 13
brothers	NNS^<NP> 7
brought	VBD^<VP> 5	VBN^<VP> 3
browse	NN^<NP> 1
browser	NN^<NP> 5
browsers	NNS^<NP> 2
brunaanastacio@hotmail.com	NNP^<NP> 1
budget	NN^<NP> 2
buffet	NN^<NP> 1
buffs	NNS^<NP> 1
bugle	VB^<VP> 1
build	VB^<VP> 9
build-outs	NNS^<NP> 1
building	NN^<NP> 6	VBG^<VP> 4
buildings	NNS^<NP> 9
built	VBN^<VP> 7	VBD^<VP> 3	VBN^<ADJP> 2
bulb	NN^<NP> 9
bulbs	NNS^<NP> 3
bulk	NN^<NP> 1
bullet	NN^<NP> 2
bully	NN^<NP> 1
bunch	NN^<NP> 2
buoys	NNS^<NP> 1
burden	NN^<NP> 3
bureaucratic	JJ^<NP> 1
burial	NN^<NP> 1
buried	VBN^<VP> 2	VBN^<S> 1
burn	NN^<NP> 1
burning	VBG^<NP> 1
burns	NNS^<NP> 1
burrow	VBP^<VP> 1
burrows	NNS^<NP> 1
bus	NN^<NP> 15
buses	NNS^<NP> 3
busiest	JJS^<ADJP> 1
business	NN^<NP> 18	NN^<ADJP> 1
businesses	NNS^<NP> 2
businesslike	JJ^<ADJP> 1
businessperson	NN^<NP> 1
bust	NN^<NP> 1
busted	VBN^<NP> 2
bustling	VBG^<NP> 1
but	CC^<S> 88	CC^<VP> 25	CC^<ADJP> 7	CC^<NP> 7	CC^<CONJP> 6	CC^<SBAR> 6	CC^<PP> 4	CC^<FRAG> 3	CC^<PRN> 2	IN^<PP,NP> 2	CC^<ADVP> 1	IN^<NP,VP> 1
butterflies	NNS^<NP> 2
button	NN^<ADJP> 1	NN^<NP> 1
buy	VB^<VP> 5
buyer	NN^<NP> 1
buying	VBG^<VP> 2
buzzwords	NNS^<NP> 1
by	IN^<PP,VP> 257	IN^<PP,NP> 37	IN^<PP,PP> 13	IN^<PP,S> 6	IN^<PP,ADJP> 5	IN^<PP,PRN> 4	IN^<ADJP,NP> 1	IN^<S,ROOT> 1	IN^<WHPP,SBAR> 1	RP^<ADVP> 1
bypasses	NNS^<NP> 1
byproduct	NN^<NP> 1
bɛʁˈnʊli	NNP^<NP> 1
c.	FW^<NP> 2	FW^<QP> 1
c.l.h.warwick@durham.ac.uk	NNP^<NP> 1
ca	MD^<VP> 12	IN^<NP,NP> 1
ca.	FW^<QP> 1
cab	NN^<NP> 1
cable	NN^<NP> 1
cafe	NN^<NP> 1
cages	NNS^<NP> 1
calculus	NN^<NP> 1
calendar	NN^<NP> 1
calibrated	VBN^<VP> 1
call	VB^<VP> 8	NN^<NP> 1	VBP^<VP> 1
called	VBN^<VP> 37	VBD^<VP> 11	VBN^<ADJP> 3
calligraphic	JJ^<NX> 1
calling	VBG^<VP> 3	NN^<NP> 1
calls	NNS^<NP> 5	VBZ^<VP> 1
came	VBD^<VP> 20
camel	NN^<NP> 1
camera	NN^<NP> 3
cameras	NNS^<NP> 2
camp	NN^<NP> 16
campaign	NN^<NP> 7
campaigner	NN^<NP> 1
campaigning	VBG^<VP> 1
campaigns	NNS^<NP> 1
camping	NN^<NP> 1	VBG^<NP> 1
camps	NNS^<NP> 2
campsites	NNS^<NP> 1
campus	NN^<NP> 2	NNS^<NP> 1
can	MD^<VP> 157	MD^<SQ> 5	MD^<S> 1
canal	NN^<NP> 1
cancer	NN^<NP> 1
candid	JJ^<ADJP> 1
candidate	NN^<NP> 2
candidates	NNS^<NP> 4
candles	NNS^<NP> 1
cans	NNS^<NP> 1
canvas	NN^<NP> 3
capable	JJ^<ADJP> 1
capacity	NN^<NP> 5	NN^<NX> 1
capita	NN^<NP> 1
capital	NN^<NP> 13
capitalizing	VBG^<VP> 1
capped	VBN^<NP> 1
capsule	NN^<NP> 2
capsules	NNS^<NP> 1
captain	NN^<NP> 6
captained	VBD^<VP> 1
captive	JJ^<NP> 1
capture	VBP^<VP> 1
captured	VBN^<VP> 1
car	NN^<NP> 11	NN^<NX> 1
carbon	NN^<NP> 3	NN^<ADJP> 1
carbonyl	NN^<NP> 1
carburetor	NN^<NP> 1
card	NN^<NP> 5
cardinal	JJ^<NP> 5
care	NN^<NP> 4	VB^<VP> 2
career	NN^<NP> 13
careful	JJ^<NP> 2	JJ^<ADJP> 1
carefully	RB^<ADVP,alone> 1
carpet	NN^<NP> 2
carpets	NNS^<NX> 1
carport	NN^<NP> 2
carried	VBD^<VP> 2	VBN^<VP> 1
carries	VBZ^<VP> 2
carry	VB^<VP> 4	VBP^<VP> 2
carrying	VBG^<VP> 1
cars	NNS^<NP> 3
cartoon	NN^<NP> 1
carve	VB^<VP> 1
carved	VBD^<VP> 1	VBN^<NP> 1
carvings	NNS^<NP> 4
case	NN^<NP> 35
cases	NNS^<NP> 22
cash	NN^<NP> 3
cast	VBN^<VP> 3
castle	NN^<NP> 1
casually	RB^<ADVP> 1
casualties	NNS^<NP> 1
catacombs	NNS^<NP> 1
catalog	NN^<NP> 3
catch	VB^<VP> 3	NN^<NP> 1
catcher	NN^<NP> 2
categorically	RB^<ADJP> 1
categories	NNS^<NP> 2
categorization	NN^<NP> 1
category	NN^<NP> 1
caterers	NNS^<NP> 1
cathedral	NN^<NP> 1
catholic	JJ^<NP> 1
cattle	NN^<NP> 1
caught	VBN^<VP> 5	VBD^<VP> 1
causal	JJ^<NP> 1
causality	NN^<NP> 1
causation	NN^<NP> 1
cause	NN^<NP> 14	VBP^<VP> 1	VB^<VP> 1
caused	VBD^<VP> 5	VBN^<VP> 3
causes	VBZ^<VP> 4	NNS^<NP> 3
causing	VBG^<VP> 2
caution	NN^<NP> 3
cautiously	RB^<ADVP,alone> 1
cave	NN^<NP> 1
caveat	NN^<NP> 1
caves	NNS^<NP> 1
ceiling	NN^<NP> 2
celebrated	VBN^<VP> 2	VBD^<VP> 1
celebrates	VBZ^<VP> 1
celebration	NN^<NP> 2
celebrations	NNS^<NP> 2
celebrities	NNS^<NP> 3
celebrity	NN^<NP> 5
cell	NN^<NP> 1
cemetery	NN^<NP> 4
cenobitic	JJ^<NP> 1
cenotaph	NN^<NP> 1
cenote	NN^<NP> 1
census	NN^<NP> 12
censuses	NNS^<NP> 1
center	NN^<NP> 9
centered	VBN^<VP> 2
centerpiece	NN^<NP> 1
centers	NNS^<NP> 2
central	JJ^<NP> 10
centralized	JJ^<ADJP> 1
centre	NN^<NP> 10
centres	NNS^<NP> 1
cents	NNS^<NP> 1
centuries	NNS^<NP> 2	NNS^<ADJP> 1
century	NN^<NP> 16	NN^<ADJP> 1
ceremonies	NNS^<NP> 1
ceremoniously	RB^<ADVP,alone> 1
ceremony	NN^<NP> 1
certain	JJ^<NP> 5
certainly	RB^<ADVP,alone> 5
chain	NN^<NP> 1
chair	NN^<NP> 6
chairman	NN^<NP> 1
chairs	NNS^<NP> 3
challenge	NN^<NP> 4	VBP^<VP> 1
challenges	NNS^<NP> 3
challenging	JJ^<ADJP> 3	VBG^<ADJP> 1
champion	NN^<NP> 1
championship	NN^<NP> 3
chance	NN^<NP> 5
change	NN^<NP> 12	VBP^<VP> 1
changed	VBD^<VP> 2	VBN^<VP> 1
changes	NNS^<NP> 6	VBZ^<VP> 2	NNS^<VP> 1
changing	VBG^<VP> 5	VBG^<NP> 2
channel	NN^<NP> 7
channels	NNS^<NP> 1
chapter	NN^<NP> 7
character	NN^<NP> 9
characteristics	NNS^<NP> 2
characterized	VBD^<VP> 1	VBN^<VP> 1
characterizing	VBG^<VP> 1
characters	NNS^<NP> 5
charge	NN^<NP> 3	VBP^<VP> 1
charged	VBN^<VP> 1
charges	NNS^<NP> 3
charitable	JJ^<NP> 3
charities	NNS^<NP> 1
charity	NN^<NP> 1
charlatans	NNS^<NP> 1
charm	NN^<NP> 3
charms	NNS^<NP> 1
chart	NN^<NP> 1
charter	NN^<NP> 2
chartered	VBN^<ADJP> 1	VBN^<VP> 1
chartering	VBG^<VP> 1
chased	VBN^<VP> 1
chattels	NNS^<NP> 1
cheap	JJ^<ADJP> 2
cheaper	JJR^<ADJP> 2
cheat	VBP^<VP> 1
check	NN^<NP> 4	VB^<VP> 4
checking	VBG^<VP> 1
checks	NNS^<NP> 2
chemical	JJ^<ADJP> 1
chemically	RB^<ADVP> 1
chemicals	NNS^<NP> 5
chemist	NN^<NP> 1
chemistry	NN^<NP> 2
chest	NN^<NP> 1
cheung	NNP^<NX> 1
chickens	NNS^<NP> 3
chief	JJ^<NP> 4	NN^<NP> 1
chien	FW^<NP> 1
child	NN^<NP> 5	NN^<NX> 1
children	NNS^<NP> 15
chill	NN^<NP> 1	VB^<VP> 1
chips	NNS^<NP> 1
chock	RB^<ADJP> 1
chocolate	NN^<NP> 2
choice	NN^<NP> 8
choices	NNS^<NP> 1
choose	VBP^<VP> 5	VB^<VP> 5
choosing	VBG^<VP> 2
chose	VBD^<VP> 4
chosen	VBN^<VP> 2	VBN^<NP> 1
chronic	JJ^<ADJP> 1
church	NN^<NP> 9
cicada	NN^<NP> 2
cigarette	NN^<NP> 4
cimartinez@flog.uned.es	NNP^<NP> 1
cinnabara	FW^<NP> 1
circle	NN^<NP> 2
circles	VBZ^<VP> 1
circular	JJ^<NP> 1
circulations	NNS^<NP> 1
circumference	NN^<NP> 1
circumstances	NNS^<NP> 3
citation	NN^<NP> 2
citations	NNS^<NP> 2
cite	VB^<VP> 1
cited	VBN^<VP> 3	VBD^<VP> 1	VBN^<ADJP> 1
cites	VBZ^<VP> 1
cities	NNS^<NP> 14
citizen	NN^<NP> 1
citizens	NNS^<NP> 6
citrus	JJ^<NP> 2	NN^<NP> 1
city	NN^<NP> 66	NN^<ADJP> 1	NN^<NX> 1
civil	JJ^<NP> 5
civilian	JJ^<NP> 1
civilisation	NN^<NP> 1
civility	NN^<NP> 1
claim	NN^<NP> 11	VB^<VP> 4	VBP^<VP> 2
claimants	NNS^<NP> 1
claimed	VBD^<VP> 4	VBN^<VP> 1
claiming	VBG^<VP> 2
claims	VBZ^<VP> 7	NNS^<NP> 6
claire.bailey-ross@port.ac.uk	NNP^<NP> 1
clarification	NN^<NP> 3
clarified	VBN^<VP> 1
clarify	VB^<VP> 1
class	NN^<NP> 4	NN^<ADJP> 2
classes	NNS^<NP> 4
classic	JJ^<NP> 2
classical	JJ^<NP> 4
classics	NNS^<NP> 1
classmate	NN^<NP> 1	NN^<NX> 1
classroom	NN^<NP> 3
clause	NN^<NP> 2
clean	JJ^<ADJP> 2
cleanup	NN^<NP> 1
clear	JJ^<ADJP> 8	JJ^<NP> 3	VB^<VP> 1
clearly	RB^<ADVP,alone> 4	RB^<ADJP> 1	RB^<ADVP> 1
client	NN^<NP> 4
cliff	NN^<NP> 1
cliffy	JJ^<ADJP> 1
climate	NN^<NP> 10
climates	NNS^<NP> 1
climbing	VBG^<VP> 2
clinched	VBN^<VP> 1
clinical	JJ^<ADJP> 1
clippings	NNS^<NP> 1
clock	NN^<NP> 4
clog	NN^<ADJP> 1
clones	NNS^<NP> 1
close	JJ^<NP> 4	RB^<ADJP> 4	JJ^<ADJP> 1	JJ^<UCP> 1
closed	VBD^<VP> 3	VBN^<VP> 1
closely	RB^<ADVP,alone> 1	RB^<ADVP> 1
closer	JJR^<ADJP> 2
closest	JJS^<NP> 1
closet	NN^<NP> 1
closing	VBG^<NP> 1
cloth	NN^<NP> 2
clothes	NNS^<NP> 2
clothing	NN^<NP> 3
club	NN^<NP> 3
clumsy	JJ^<ADJP> 1
clustered	VBN^<VP> 1
co-founded	VBD^<VP> 1
co-founder	NN^<NP> 2
co-ordinated	VBN^<ADJP> 1
co-owned	VBN^<VP> 1
co-star	NN^<NP> 2
co-starred	VBD^<VP> 1
co-stars	NNS^<NP> 1
coach	NN^<NP> 3
coast	NN^<NP> 2
coastal	JJ^<NP> 3
coastline	NN^<NP> 1
coauthor	NN^<NP> 1
cocktail	NN^<NP> 15
coded	VBN^<NP> 1
coding	NN^<NP> 1	VBG^<NP> 1
coffee	NN^<NX> 1
coffeehouses	NNS^<NP> 1
cognition	NN^<NP> 2
cognitive	JJ^<NP> 8	JJ^<ADJP> 3
coils	NNS^<NP> 2
coincided	VBD^<VP> 1
coincidence	NN^<NP> 1
coined	VBD^<VP> 1	VBN^<VP> 1
coins	NNS^<NP> 1
cold	JJ^<ADJP> 2	JJ^<NP> 1	NN^<NP> 1
collaborated	VBD^<VP> 1
collaboration	NN^<NP> 5
collaborations	NNS^<NP> 1
collaborative	JJ^<NP> 4
collapse	NN^<NP> 1
collapsed	VBD^<VP> 2
collapsing	VBG^<VP> 1
collasped	VBD^<VP> 1
collateral	JJ^<NP> 1
colleagues	NNS^<NP> 5
collect	VB^<VP> 1
collected	VBD^<VP> 5	VBN^<VP> 2
collecting	VBG^<VP> 6
collection	NN^<NP> 15
collections	NNS^<NP> 5
collectively	RB^<ADVP,alone> 1
collector	NN^<NP> 3
collectors	NNS^<NP> 3
collects	VBZ^<VP> 4
college	NN^<NP> 6
colleges	NNS^<NP> 1
colonial	JJ^<NP> 2	JJ^<ADJP> 1
colonials	NNS^<NP> 1
colonies	NNS^<NP> 6
color	NN^<NP> 1
colored	VBN^<NP> 1	VBN^<VP> 1
colorful	JJ^<NP> 2
colour	NN^<NP> 2	NN^<ADJP> 1
column	NN^<NP> 4
columnist	NN^<NP> 1
columns	NNS^<NP> 4
combination	NN^<NP> 2
combine	VB^<VP> 1
combined	VBN^<NP> 2	VBN^<VP> 1
combines	VBZ^<VP> 1
combining	VBG^<VP> 1
come	VB^<VP> 10	VBP^<VP> 6	VBN^<VP> 2
comeback	NN^<NP> 2
comedian	NN^<NX> 1
comedy	NN^<NP> 7
comes	VBZ^<VP> 5
comet	NN^<NP> 2
comfort	NN^<NP> 1
comforter	NN^<NP> 1
comics	NNS^<NP> 3
coming	VBG^<VP> 4	VBG^<ADJP> 2	VBG^<NP> 1
command	NN^<NP> 3	VB^<VP> 1
commandant	NN^<NP> 1
commander	NN^<NP> 1
commemorate	VB^<VP> 1
commemorated	VBN^<VP> 1
commenced	VBD^<VP> 1
commendable	JJ^<NP> 1
comment	NN^<NP> 5
commentaries	NNS^<NP> 4
commentary	NN^<NP> 2
commentators	NNS^<NP> 1
commented	VBD^<VP> 2
comments	NNS^<NP> 2
commerce	NN^<UCP> 1
commercial	JJ^<ADJP> 4	JJ^<NP> 4
commercialish	JJ^<NP> 1
commercialize	VB^<VP> 1
commercially	RB^<ADJP> 1
commissioned	VBD^<VP> 1	VBN^<VP> 1
commit	VB^<VP> 3
commitments	NNS^<NP> 1
committed	VBD^<VP> 1	VBN^<VP> 1
common	JJ^<NP> 6	JJ^<ADJP> 5
commonly	RB^<ADVP,alone> 2	RB^<ADJP> 1	RB^<ADVP> 1
communicate	VB^<VP> 1
communication	NN^<NP> 2
communism	NN^<NP> 1
communities	NNS^<NP> 4
community	NN^<NP> 17
commuting	VBG^<NP> 1	VBG^<VP> 1
compact	JJ^<NP> 2	JJ^<PRN> 1
companies	NNS^<NP> 4
companion	NN^<NP> 1
companions	NNS^<NP> 1
company	NN^<NP> 7
comparability	NN^<NP> 1
comparable	JJ^<ADJP> 1
comparative	JJ^<NP> 1
compared	VBN^<VP> 4	VBD^<VP> 2	VBN^<PP> 2
comparing	VBG^<VP> 3
comparison	NN^<NP> 3
comparisons	NNS^<NP> 2
compass	NN^<NP> 1
compatibility	NN^<NP> 3
compelled	VBN^<VP> 1
compensation	NN^<NP> 1
compete	VB^<VP> 4
competition	NN^<NP> 13
competitions	NNS^<NP> 1
compiling	VBG^<VP> 1
complaining	VBG^<VP> 1
complaint	NN^<NP> 3
complement	VBP^<VP> 1
complementary	JJ^<NP> 1
complements	VBZ^<VP> 2
complete	JJ^<NP> 6	JJ^<ADJP> 2	VB^<VP> 2
completed	VBN^<VP> 4	VBN^<NP> 1
completely	RB^<ADJP> 1	RB^<ADVP,alone> 1
completion	NN^<NP> 1
complex	JJ^<ADJP> 3	JJ^<NP> 2
compliance	NN^<NP> 1
complicated	JJ^<ADJP> 1	JJ^<NP> 1
comply	VB^<VP> 1
complying	VBG^<VP> 1
componential	JJ^<NP> 1
components	NNS^<NP> 1
composed	VBN^<VP> 2
composing	VBG^<VP> 1
composition	NN^<NP> 6
compound	JJ^<NP> 3
comprehensive	JJ^<NP> 3	JJ^<ADJP> 1
compress	VBP^<VP> 1
comprised	VBN^<VP> 1
comprising	VBG^<VP> 1
computational	JJ^<NP> 1
computer	NN^<NP> 9
computers	NNS^<NP> 1
computing	NN^<NP> 5
conced-	NN^<NP> 1
concede	VB^<VP> 1
conceded	VBD^<VP> 1
conceding	VBG^<VP> 1
concentration	NN^<NP> 5
concentrations	NNS^<NP> 2
concept	NN^<NP> 7
concepts	NNS^<NP> 4
conceptual	JJ^<NP> 1
concern	NN^<NP> 2	VB^<VP> 1
concerned	VBN^<ADJP> 2	VBN^<VP> 1
concerning	VBG^<VP> 1
concerns	NNS^<NP> 3
concert	NN^<ADJP> 1
concerts	NNS^<NP> 1	NNS^<NX> 1
concession	NN^<NP> 2
conclude	VBP^<VP> 2
concluded	VBD^<VP> 2
conclusion	NN^<NP> 1
conclusions	NNS^<NP> 1
concrete	NN^<NP> 2
concurrently	RB^<ADVP,alone> 1
condemning	VBG^<VP> 1
condition	NN^<NP> 2
conditions	NNS^<NP> 9
conditionting	NN^<NP> 1
conduct	VB^<VP> 2
conducted	VBN^<VP> 4	VBD^<VP> 3
conducting	VBG^<VP> 2
conference	NN^<NP> 4
conferences	NNS^<NP> 1
confessor	NN^<NX> 1
confided	VBD^<VP> 1	VBN^<VP> 1
confidence	NN^<NP> 1
configurations	NNS^<NP> 1
confine	VB^<VP> 4
confirm	VB^<VP> 1
confirmed	VBN^<VP> 1
confirming	VBG^<VP> 1
confiscated	VBN^<VP> 1
conflating	VBG^<VP> 1
conflict	NN^<NP> 5
conflicting	JJ^<NP> 1
conflicts	NNS^<NP> 1
confront	VBP^<VP> 1
confrontation	NN^<NP> 1
confusion	NN^<NP> 2
congested	JJ^<ADJP> 1
congestion	NN^<NP> 2
conjecture	NN^<NP> 2
conjectures	NNS^<NP> 1
conjointly	RB^<PP> 1
connect	VB^<VP> 1
connected	VBN^<VP> 6	VBN^<ADJP> 2
connection	NN^<NP> 3
connections	NNS^<NP> 5
connects	VBZ^<VP> 2
conquer	VB^<VP> 1
conquistador	NN^<NP> 1
conquistadors	NNS^<NP> 1
conscience	NN^<NP> 1
conscious	JJ^<ADJP> 1
consciousness	NN^<NP> 1
consecutive	JJ^<NP> 1
consensus	NN^<NP> 3
consented	VBD^<VP> 1
consequence	NN^<NP> 1
consequences	NNS^<NP> 2
consequently	RB^<ADVP,alone> 1
conservation	NN^<NP> 3
conservative	JJ^<ADJP> 2	JJ^<NP> 1
conservatory	NN^<NP> 1
consider	VB^<VP> 6	VBP^<VP> 1
considerable	JJ^<NP> 2
considerate	JJ^<ADJP> 1
consideration	NN^<NP> 2
considered	VBN^<VP> 16	VBD^<VP> 1
considering	VBG^<PP> 1	VBG^<VP> 1
considers	VBZ^<VP> 1
consist	VBP^<VP> 1	VB^<VP> 1
consisted	VBD^<VP> 2
consistency	NN^<NP> 1
consistent	JJ^<ADJP> 4
consists	VBZ^<VP> 1
consolidated	VBN^<VP> 1
conspiracy	NN^<NP> 2
constant	JJ^<NP> 2	NN^<ADJP> 1
constantly	RB^<ADVP,alone> 2
constituencies	NNS^<NP> 4
constituency	NN^<NP> 20
constituent	NN^<NP> 1
constitution	NN^<NP> 1
constitutional	JJ^<NP> 1
constitutionally	RB^<ADJP> 1	RB^<ADVP,alone> 1
constitutions	NNS^<NP> 1
constrained	VBN^<VP> 1
constraint	NN^<ADJP> 1
constructed	VBD^<VP> 1	VBN^<VP> 1
construction	NN^<NP> 4
constructivist	JJ^<NP> 1
constructs	NNS^<NP> 1
construe	VBP^<VP> 1
consume	VBP^<VP> 1
consumed	VBD^<VP> 1
consumer	NN^<NP> 3
consumerism	NN^<NP> 2
consumers	NNS^<NP> 1
consumes	VBZ^<VP> 1
consuming	VBG^<ADJP> 1
consumption	NN^<NP> 9
contact	NN^<NP> 3	VB^<NP> 1	VB^<VP> 1
contacted	VBD^<VP> 4
contacting	VBG^<VP> 1
contagious	JJ^<ADJP> 1
contain	VBP^<VP> 3	VB^<VP> 1
contained	JJ^<ADJP> 1
containing	VBG^<VP> 3
contains	VBZ^<VP> 3
contemporary	JJ^<NP> 3	JJ^<ADJP> 2	JJ^<UCP> 1
content	NN^<NP> 17
contents	NNS^<NP> 1
contest	NN^<NP> 6
contested	VBN^<NP> 2	VBN^<VP> 1
context	NN^<NP> 12
contexts	NNS^<NP> 1
continental	JJ^<NP> 1
continents	NNS^<NP> 2
contingent	NN^<NP> 1
continually	RB^<ADVP,alone> 2
continuation	NN^<NP> 1
continue	VB^<VP> 3	VBP^<VP> 2
continued	VBD^<VP> 8	VBN^<NP> 1	VBN^<VP> 1
continues	VBZ^<VP> 8
continuous	JJ^<NP> 1
contours	NNS^<NP> 1
contract	NN^<NP> 1
contractor	NN^<NP> 1
contractors	NNS^<NP> 1
contracts	NNS^<NP> 1
contradicts	VBZ^<VP> 1
contrast	NN^<NP> 4
contrasts	NNS^<NP> 1
contribute	VB^<VP> 2
contributed	VBD^<VP> 1	VBN^<VP> 1
contributes	VBZ^<VP> 1
contributing	VBG^<NP> 1
contribution	NN^<NP> 6
contributions	NNS^<NP> 5
control	NN^<NP> 15	NN^<ADJP> 2
controlled	VBN^<VP> 1
controls	NNS^<NP> 1	VBZ^<VP> 1
controversially	RB^<ADVP,alone> 1
controversy	NN^<NP> 2
convenience	NN^<NP> 1
convenient	JJ^<NP> 1
convention	NN^<NP> 2
conventional	JJ^<NP> 1
convergence	NN^<NP> 2
conversation	NN^<NP> 1
conversational	JJ^<NP> 5
conversations	NNS^<NP> 3
convert	VBP^<VP> 1	VB^<VP> 1
converted	VBD^<VP> 1	VBN^<NP> 1	VBN^<VP> 1
convey	VB^<VP> 1
convinced	VBN^<ADJP> 1
convincing	JJ^<NP> 1
cool	JJ^<ADJP> 1	JJ^<NP> 1
cooling	VBG^<NP> 1
cooperated	VBD^<VP> 1
cooperation	NN^<NP> 2
coordinate	NN^<NP> 4
copied	VBN^<VP> 2	VBD^<VP> 1
copies	NNS^<NP> 1
copy	NN^<NP> 5	VB^<VP> 1
copyright	NN^<NP> 6
copyrighted	VBN^<NP> 1
copyrights	NNS^<NP> 1
coquette	NN^<NP> 1
core	NN^<NP> 5	JJ^<NP> 1
corn	NN^<NP> 1
corner	NN^<NP> 4
corners	NNS^<NP> 1
corpora	NNS^<NP> 2
corporate	JJ^<NP> 1
corpus	NN^<NP> 6
correct	JJ^<ADJP> 10
corrected	VBN^<VP> 1
correction	NN^<NP> 1
corrections	NNS^<NP> 1
correctly	RB^<ADVP,alone> 1
correlates	NNS^<NP> 1
correspondances	NNS^<NP> 1
correspondence	NN^<NP> 3
correspondences	NNS^<NP> 1
corresponding	JJ^<NP> 1
corridor	NN^<NP> 1
corruption	NN^<NP> 1
cosmic	JJ^<NP> 1
cosmopolitan	JJ^<NP> 2
cosplay	NN^<NP> 1
cosplayer	NN^<NP> 2
cost	NN^<NP> 3	VB^<VP> 2	NN^<NAC> 1
costly	JJ^<ADJP> 1
costs	NNS^<NP> 7	VBZ^<VP> 4
costumed	VBN^<NP> 1
costumes	NNS^<NP> 1
cotton	NN^<NP> 2
couch	NN^<NP> 2
could	MD^<VP> 34	MD^<SQ> 2
council	NN^<NP> 1
councillor	NN^<NP> 2
councillors	NNS^<NP> 3
counsel	NN^<NP> 3
count	VBP^<VP> 1	VB^<VP> 1
countdown	NN^<NP> 1
counted	VBD^<VP> 2
counter	NN^<NP> 1
counter-conference	NN^<NP> 1
counter-measures	NN^<NP> 1
counteractions	NNS^<NP> 1
counterfeit	JJ^<NP> 1
counties	NNS^<NP> 1
countless	JJ^<NP> 3
countries	NNS^<NP> 9
country	NN^<NP> 16
county	NN^<NP> 1
coup	FW^<NP> 1
couple	NN^<NP> 10
courage	FW^<NP> 1	NN^<NP> 1
courageous	JJ^<NP> 2
course	NN^<NP> 13
courses	NNS^<NP> 3
court	NN^<NP> 9
courthouse	NN^<NP> 1
courtroom	NN^<NP> 1
courts	NNS^<NP> 2
courtyard	NN^<ADJP> 1
cousin	NN^<NP> 1
covariation	NN^<NP> 1
cover	VB^<VP> 3	NN^<NP> 1
coverage	NN^<NP> 4
covered	VBN^<VP> 5	VBN^<ADJP> 1
covering	VBG^<VP> 2
covers	NNS^<NP> 2	VBZ^<VP> 1
cra.org/resources/taulbee-survey	NNP^<NP> 1
crack	VB^<VP> 1
cracked	VBN^<VP> 1
craftsmanship	NN^<NP> 2
craftsmen	NNS^<NP> 1
crane	NN^<NP> 4
crash	VB^<VP> 1
crawl	VB^<VP> 1
crawler	NN^<NP> 3
crazy	JJ^<NP> 1
cream	NN^<NP> 1
create	VB^<VP> 11
created	VBN^<VP> 9	VBD^<VP> 4
creates	VBZ^<VP> 2
creating	VBG^<VP> 4
creation	NN^<NP> 9
creational	JJ^<NP> 1
creations	NNS^<NP> 1
creative	JJ^<NP> 2	JJ^<ADJP> 1
creativity	NN^<NP> 1
creator	NN^<NP> 2
credential	VB^<VP> 1
credentialing	VBG^<NP> 1
credentials	NNS^<NP> 1
credit	NN^<NP> 1
credited	VBN^<VP> 1
creole	NN^<NP> 1
crews	NNS^<NP> 2
crime	NN^<NP> 1
criminal	JJ^<NP> 2
crisis	NN^<NP> 3
criteria	NNS^<NP> 4
criterion	NN^<NP> 1
critic	NNP^<NP> 1
critical	JJ^<ADJP> 5	JJ^<NP> 2
critically	RB^<ADJP> 1
criticised	VBN^<VP> 1
criticism	NN^<NP> 2
criticized	VBD^<VP> 1
critics	NNS^<NP> 5
crocodilians	NNS^<NP> 1
crop	NN^<NP> 3
crops	NNS^<NP> 7
cross	VB^<VP> 1
cross-clause	JJ^<NP> 1
cross-cultural	JJ^<NP> 1
cross-linguistic	JJ^<NP> 2
cross-section	NN^<NP> 1
cross-sectional	JJ^<NP> 4	JJ^<NX> 1
crossed	VBN^<VP> 1
crosses	VBZ^<VP> 1
crossing	VBG^<VP> 3
crossings	NNS^<NP> 1
crossroads	NNS^<NP> 1
crowd	NN^<NP> 3
crowded	VBD^<VP> 1	VBN^<ADJP> 1
crowds	NNS^<NP> 4
crucial	JJ^<NP> 4	JJ^<ADJP> 1
crucially	RB^<ADVP,alone> 1
cruelty	NN^<NP> 1
cruise	NN^<NP> 3
cruises	NNS^<NP> 1
crush	NN^<NP> 1
crushed	VBN^<VP> 1
crux	NN^<NP> 1
cry	VB^<VP> 1
crypts	NNS^<NP> 1
crystallize	VB^<VP> 1
cuisine	NN^<NP> 2
culinary	JJ^<WHNP> 1
cultivating	VBG^<VP> 1
cultural	JJ^<NP> 13	JJ^<ADJP> 3	JJ^<NX> 1
culturally	RB^<ADJP> 1	RB^<ADVP> 1
culture	NN^<NP> 14	NN^<NX> 1
cultures	NNS^<NP> 2
cum	FW^<ADVP> 1
curated	VBN^<ADJP> 1
curator	NN^<NP> 5
curiosity	NN^<NP> 1
curious	JJ^<ADJP> 1	JJ^<NP> 1
currency	NN^<NP> 1
current	JJ^<NP> 15	JJ^<ADJP> 1
currently	RB^<ADVP,alone> 7
curve	NN^<NP> 1
customer	NN^<NP> 1
customers	NNS^<NP> 3
customs	NNS^<NP> 3
cut	VB^<VP> 2	NN^<NP> 1	VBD^<VP> 1	VBN^<VP> 1
cute	JJ^<NP> 1
cutoff	NN^<NP> 2
cycle	NN^<NP> 8	NNP^<NP> 1
d'Alembert	NNP^<NP> 1
d'Enfer	NNP^<NP> 1
d'Ettorre	NNP^<NP> 1
d'Herbinville	NNP^<NP> 2
d'état	FW^<NP> 1
d.	VBN^<NP> 2
da	NNP^<NP> 2
dadaniela@gmail.com	NNP^<NP> 1
daily	JJ^<NP> 6	RB^<ADVP,alone> 2
damage	NN^<NP> 3
damaging	VBG^<NP> 1
damning	JJ^<ADJP> 1
dance	NN^<NP> 3
dancer	NN^<NP> 1
dancing	VBG^<VP> 1
dangerous	JJ^<ADJP> 2	JJ^<NP> 2
daniel.smith2@durham.ac.uk	NNP^<NP> 1
dark	JJ^<ADJP> 3
darkness	NN^<NP> 1
data	NN^<NP> 22	NNS^<NP> 3
database	NN^<NP> 4
date	NN^<NP> 3	NN^<PP> 1
dates	VBZ^<VP> 1
dating	VBG^<VP> 2
daughter	NN^<NP> 7
daughters	NNS^<NP> 1
day	NN^<NP> 38	NN^<ADJP> 11	NN^<NX> 1	NN^<UCP> 1
days	NNS^<NP> 34
daytime	NN^<NP> 2
de	NNP^<NP> 13	FW^<NP> 7	NNP^<PP> 4
deOccupy	NNP^<NP> 1
dead	JJ^<NP> 3	JJ^<ADJP> 1
deadbolt	NN^<NP> 4
deadbolted	VBN^<ADJP> 1
deadliest	JJS^<NP> 1
deadline	NN^<NP> 1
deadly	JJ^<NP> 1
deal	NN^<NP> 4
dealing	VBG^<VP> 2
deals	NNS^<NP> 1
dealt	VBN^<VP> 1
death	NN^<NP> 17
deaths	NNS^<NP> 1
debate	NN^<NP> 1
debates	NNS^<NP> 1
debating	VBG^<VP> 1
debris	NN^<NP> 2
debut	NN^<NP> 6
debutans	NNS^<NP> 1
debutants	NNS^<NP> 1
debuted	VBD^<VP> 2
dec	JJ^<NP> 1
decade	NN^<NP> 2
decades	NNS^<NP> 6
deceit	NN^<NP> 1
deceiving	VBG^<VP> 1
decent	JJ^<ADJP> 1
decentralized	VBN^<NP> 1
deception	NN^<NP> 3
deceptive	JJ^<ADJP> 1
decide	VB^<VP> 8
decided	VBD^<VP> 12	VBN^<VP> 2
decision	NN^<NP> 8
decisions	NNS^<NP> 4
decisively	RB^<ADVP,alone> 1
declared	VBD^<VP> 2
declares	VBZ^<VP> 1
declaring	VBG^<VP> 1
declined	VBN^<VP> 1
decoding	NN^<NP> 1
decouple	VBP^<VP> 1
decrease	VB^<VP> 3	NN^<NP> 1
decreased	VBD^<NP> 1
decreasing	VBG^<VP> 1
dedicated	JJ^<NP> 1	VBN^<VP> 1
dedication	NN^<NP> 2
deduct	VB^<VP> 1
deducted	VBN^<VP> 2
deduction	NN^<NP> 1
deductions	NNS^<NP> 2
deeds	NNS^<NP> 1
deemed	VBN^<VP> 1
deep	JJ^<NP> 3	RB^<ADVP,alone> 1
deeply	RB^<ADVP,alone> 1
deer	NN^<NP> 1
default	NN^<NP> 1
defeat	NN^<NP> 1
defeated	VBD^<VP> 5	VBN^<VP> 3
defeating	VBG^<VP> 1
defector	NN^<NP> 2
defectors	NNS^<NP> 1
defendants	NNS^<NP> 3
defended	VBD^<VP> 1
defender	NN^<NP> 1
defending	VBG^<VP> 1
defense	NN^<NP> 8
defensive	JJ^<NP> 2
definable	JJ^<ADJP> 1
define	VB^<VP> 4
defined	VBN^<VP> 3	VBD^<VP> 1
defining	VBG^<VP> 3
definitely	RB^<ADVP,alone> 2
definition	NN^<NP> 12
definitive	JJ^<NP> 1
degree	NN^<NP> 4	NN^<ADJP> 1
degrees	NNS^<NP> 3
deities	NNS^<NP> 2
del	FW^<NP> 2
delayed	VBN^<VP> 2	VBD^<ADJP> 1
deli	NN^<NP> 1
deliberately	RB^<ADVP,alone> 1	RB^<ADVP> 1
delicious	JJ^<ADJP> 1	JJ^<NP> 1
delinquent	JJ^<ADJP> 1
delis	NNS^<NX> 1
deliver	VB^<VP> 1
delivered	VBN^<VP> 2
demand	NN^<NP> 2	VB^<VP> 1
demanded	VBD^<VP> 2
demanding	VBG^<VP> 1
demo	NN^<NP> 3
democracy	NN^<NP> 6
democrat	JJ^<NP> 2	JJ^<ADJP> 1
demons	NNS^<NP> 1
demonstrate	VBP^<VP> 2	VB^<VP> 2
demonstrated	VBN^<VP> 2
demonstrates	VBZ^<VP> 1
demonstrating	VBG^<VP> 1
demonstration	NN^<NP> 2
demotion	NN^<NP> 1
denial	NN^<NAC> 1
denied	VBN^<VP> 6	VBD^<VP> 2
denomination	NN^<NP> 1
denoted	VBN^<VP> 1
density	NN^<NP> 1
deny	VB^<VP> 3
denying	VBG^<VP> 1
depart	VB^<VP> 1
departing	VBG^<VP> 3
department	NN^<NP> 1
departments	NNS^<NP> 3
departure	NN^<NP> 3
departures	NNS^<NP> 2
depend	VB^<VP> 4
depending	VBG^<PP> 6
depends	VBZ^<VP> 3
depictions	NNS^<NP> 1
depicts	VBZ^<VP> 1
deployed	VBN^<VP> 1
deposit	VB^<VP> 1
deposited	VBN^<VP> 1
depot	NN^<NP> 1
depots	NNS^<NP> 1
depression	NN^<NP> 3
depths	NNS^<NP> 1
deputies	NNS^<NP> 1
derivative	JJ^<NP> 2
derived	VBN^<ADJP> 1	VBN^<VP> 1
des	FW^<NP> 1	NNP^<NP> 1
descendants	NNS^<NP> 3
descended	VBN^<VP> 2
descent	NN^<NP> 2
describe	VBP^<VP> 4	VB^<VP> 4
described	VBN^<VP> 6	VBD^<VP> 4	VBN^<ADJP> 1
describes	VBZ^<VP> 3
description	NN^<NP> 3
descriptions	NNS^<NP> 1
desert	NN^<NP> 2
deserves	VBZ^<VP> 1
design	NN^<NP> 8	VBP^<VP> 1
designated	VBN^<VP> 2
designation	NN^<NP> 1
designed	VBD^<VP> 3	VBN^<VP> 3
designer	NN^<NP> 1
designing	VBG^<VP> 1
designs	NNS^<NP> 3
desirability	NN^<NP> 1
desire	NN^<NP> 3
desired	VBN^<NP> 1
desperate	JJ^<ADJP> 2	JJ^<NP> 1
despite	IN^<PP,VP> 9	IN^<PP,S> 1	IN^<SBAR,VP> 1
dessert	NN^<NP> 1
destination	NN^<NP> 8
destinations	NNS^<NP> 3
destined	JJ^<NP> 1
destiny	NN^<NP> 1
destroy	VB^<VP> 1
destroyed	VBN^<VP> 2	VBD^<VP> 1
detail	NN^<NP> 1
detailed	JJ^<NP> 3	JJ^<ADJP> 2
detailing	VBG^<VP> 1
details	NNS^<NP> 7
detect	VB^<VP> 1
detective	NN^<NP> 2
detectors	NNS^<NP> 1
determination	NN^<NP> 2
determine	VB^<VP> 4	VBP^<VP> 2
determined	VBN^<VP> 4	VBN^<ADJP> 1
determining	VBG^<VP> 1
deterrent	NN^<NP> 1
detrimental	JJ^<NP> 1
develop	VB^<VP> 3
developed	VBD^<VP> 6	VBN^<VP> 5	JJ^<ADJP> 1	JJ^<NP> 1	VBN^<ADJP> 1
developers	NNS^<NP> 2
developing	VBG^<VP> 4
development	NN^<NP> 14
developments	NNS^<NP> 1
develops	VBZ^<VP> 1
deviation	NN^<NP> 1
device	NN^<NP> 2
devil	NN^<NP> 1
devolving	VBG^<VP> 1
devote	VB^<VP> 1
devoted	VBN^<VP> 1
devotional	JJ^<NP> 1
diachronic	JJ^<NP> 1
dialect	NN^<NP> 1
dialects	NNS^<NP> 3
dialogical	JJ^<NP> 1
diameter	NN^<NP> 1
diary	NN^<NP> 2
dicot	NN^<NP> 1
dictate	VBP^<VP> 1
dictating	VBG^<VP> 1
dictionary	NN^<NP> 1
did	VBD^<VP> 39	VBD^<SQ> 19	VBD^<S> 1	VBD^<SINV> 1
die	VBP^<VP> 4	VB^<VP> 2	JJ^<ADJP> 1	VB^<UCP> 1
died	VBD^<VP> 17
diet	NN^<NP> 4
diety	NN^<NP> 1
differ	VBP^<VP> 1
differed	VBD^<VP> 1
difference	NN^<NP> 8
differences	NNS^<NP> 18
different	JJ^<NP> 40	JJ^<ADJP> 10
differentiate	VB^<VP> 1
differing	VBG^<NP> 3
difficult	JJ^<ADJP> 10	JJ^<NP> 3	JJ^<WHADJP> 1
difficulties	NNS^<NP> 5
difficulty	NN^<NP> 2
digital	JJ^<NP> 18
dignitaries	NNS^<NP> 3
dignity	NN^<NP> 2
digress	VBP^<VP> 1
dilapidation	NN^<NP> 1
dimensional	JJ^<ADJP> 1
dimensions	NNS^<NP> 1
diminished	VBN^<VP> 1
diminishes	VBZ^<VP> 1
dine	VBP^<VP> 1
diners	NNS^<NX> 1
dining	NN^<NP> 1
dinosaur	NN^<NP> 4
dinosaurs	NNS^<NP> 3
diocese	NN^<NP> 1
diode	NN^<NP> 1	NN^<PRN> 1
dioxide	NN^<NP> 2
diplomatic	JJ^<NX> 1
dipped	VBD^<VP> 1	VBN^<VP> 1
direct	JJ^<NP> 3	JJ^<NX> 1
directed	VBN^<VP> 2
direction	NN^<NP> 4
directly	RB^<ADVP,alone> 7	RB^<ADVP> 1
director	NN^<NP> 10	NN^<NX> 1
directories	NNS^<NP> 1
directors	NNS^<NP> 2
disability	NN^<NP> 2
disabled	JJ^<ADJP> 1	JJ^<NP> 1
disadvantages	NNS^<NP> 1
disagreements	NNS^<NP> 1
disappeared	VBD^<VP> 1
disbanded	VBN^<VP> 1
discarded	VBN^<VP> 1
discharge	NN^<NP> 1
discharged	VBN^<VP> 1
discipline	NN^<NP> 4
disciplines	NNS^<NP> 4
disclosures	NNS^<NP> 1
disco	NN^<NP> 1
disconnect	VB^<VP> 3
discontinued	VBN^<VP> 1
discount	VB^<VP> 1
discouraging	VBG^<VP> 1
discourse	NN^<NP> 3
discover	VB^<VP> 4
discovered	VBD^<VP> 3	VBN^<VP> 2
discoverer	NN^<NP> 1
discoveries	NNS^<NP> 2
discovery	NN^<NP> 1
discreet	JJ^<PRN> 1
discretion	NN^<NP> 1
discuss	VB^<VP> 3
discussed	VBN^<VP> 5	VBD^<VP> 1
discusses	VBZ^<VP> 1
discussion	NN^<NP> 6
discussions	NNS^<NP> 2
diseases	NNS^<NP> 1
dishes	NNS^<NP> 1	NNS^<WHNP> 1
disjoint	JJ^<NP> 1
dislike	VBP^<VP> 1
disliked	VBD^<VP> 1
dispatched	VBN^<VP> 1
dispersion	NN^<NP> 1
displacement	NN^<NP> 5
displacing	VBG^<VP> 1
display	NN^<NP> 4	VB^<VP> 1
displayed	VBN^<VP> 2
displaying	VBG^<VP> 2
displays	NNS^<NP> 1	VBZ^<VP> 1
disposed	VBN^<VP> 1
dispute	VB^<VP> 2	NN^<NP> 1
disrespect	NN^<NP> 1
dissecting	VBG^<NP> 1
disseminate	VB^<VP> 1
dissemination	NN^<NP> 1
dissertation	NN^<NP> 2
distal	JJ^<NP> 1
distally	RB^<ADJP> 1
distance	NN^<NP> 2
distances	NNS^<NP> 1
distant	JJ^<NP> 2	JJ^<ADJP> 1
distilleries	NNS^<NP> 1
distinct	JJ^<NP> 2
distinction	NN^<NP> 4
distinctions	NNS^<NP> 2
distinctiveness	NN^<NP> 1
distinguish	VBP^<VP> 2	VB^<VP> 1
distinguished	JJ^<NP> 2	VBD^<VP> 1
distinguishes	VBZ^<VP> 1
distortions	NNS^<NP> 1
distractors	NNS^<NP> 1
distribute	VB^<VP> 1
distributed	VBN^<VP> 3	VBN^<ADJP> 1	VBN^<NP> 1
distribution	NN^<NP> 1
district	NN^<NP> 6
div.	VBN^<NP> 2
diverse	JJ^<ADJP> 2	JJ^<NP> 1
diversity	NN^<NP> 11
diverted	VBN^<VP> 1
divided	VBN^<VP> 3
dividing	VBG^<NP> 1
divorce	NN^<NP> 1
divorcing	VBG^<VP> 1
do	VBP^<VP> 66	VB^<VP> 46	VBP^<SQ> 24	NNP^<NP> 3	TO^<VP,S> 1	VBP^<S> 1	VBP^<SINV> 1	VB^<UCP> 1
docks	NNS^<NP> 1
doctor	NN^<NP> 1
doctorate	NN^<NP> 3
doctors	NNS^<NP> 1
doctrine	NN^<NP> 2
document	NN^<NP> 1	VBP^<VP> 1	VB^<VP> 1
documentation	NN^<NP> 1
documented	VBN^<VP> 1
documenting	VBG^<VP> 2
documents	NNS^<NP> 1	VBZ^<VP> 1
does	VBZ^<VP> 37	VBZ^<S> 1	VBZ^<SQ> 1
dog	NN^<NP> 5
dogs	NNS^<NP> 2
doing	VBG^<VP> 18
dollars	NNS^<NP> 2
domain	NN^<NP> 11
domains	NNS^<NP> 3
dome	NN^<NP> 1
dominance	NN^<NP> 1
dominant	JJ^<NP> 1
dominate	VBP^<VP> 1
dominated	VBN^<VP> 1
don	VB^<VP> 1
donate	VB^<VP> 2
donated	VBN^<VP> 3	VBN^<NP> 2
donation	NN^<NP> 4
donations	NNS^<NP> 7
done	VBN^<VP> 13
donned	VBD^<VP> 1
donor	NN^<NP> 1
donors	NNS^<NP> 1
doomed	VBN^<VP> 1
door	NN^<NP> 7
doors	NNS^<NP> 1
dotted	VBN^<VP> 1
double	JJ^<NP> 4
doubled	VBD^<VP> 1
doubles	NNS^<NP> 1
doubt	NN^<NP> 2
down	RP^<PRT> 13	RP^<ADVP> 5	RP^<NP> 3	RB^<ADVP,alone> 2	IN^<PP,VP> 1	NN^<ADVP> 1	RB^<PP> 1	RB^<PRT,alone> 1
download	VB^<VP> 1
downloads	NNS^<NP> 1
downtown	NN^<NP> 9	JJ^<NP> 2
downwelling	VBG^<NP> 1
dozens	NNS^<NP> 1
dracaena	FW^<NP> 1
drafted	VBN^<VP> 1
drafts	NNS^<NP> 1
dragon	NN^<NP> 2
dragons	NNS^<NP> 1
drama	NN^<NP> 5
dramatic	JJ^<NP> 2	JJ^<ADJP> 1
dramatization	NN^<NP> 1
draw	VB^<VP> 4	NN^<NP> 1	VBP^<VP> 1
drawing	VBG^<VP> 1
drawn	VBN^<VP> 3
draws	VBZ^<VP> 1
dreaded	VBN^<VP> 1
dream	NN^<NP> 1
dreams	NNS^<NP> 6
dress	NN^<NP> 3	VBP^<VP> 1
dressed	VBN^<ADJP> 1
dressers	NNS^<NP> 1
dresses	NNS^<NP> 1
dressing	VBG^<VP> 1
drew	VBD^<VP> 1
dried	VBN^<VP> 1
drift	VBP^<VP> 1
drifters	NNS^<NP> 1
drilled	VBD^<VP> 1
drink	NN^<NP> 7
drinking	NN^<NP> 1
drinks	NNS^<NP> 1
drive	VBP^<VP> 2	NN^<NP> 1	VB^<VP> 1
driven	VBN^<VP> 2	JJ^<ADJP> 1	VBN^<ADJP> 1
driver	NN^<NP> 3
drivers	NNS^<NP> 1
drives	NNS^<NP> 4
driving	VBG^<VP> 2	JJ^<NP> 1
dropped	VBN^<VP> 3
droughts	NNS^<NP> 1
drove	VBD^<VP> 4
drug	NN^<NP> 1
drums	NNS^<NP> 1
dry	JJ^<ADJP> 4	JJ^<NP> 1
du	NNP^<NP> 3
dual	JJ^<NP> 1
dubbed	VBD^<VP> 1
due	JJ^<PP> 14	JJ^<NP> 13	JJ^<ADJP> 7	JJ^<ADVP> 2
duel	NN^<NP> 9
dug	VBN^<VP> 1
dunes	NNS^<NX> 1
dungeon	NN^<NP> 1
dupes	NNS^<NP> 1
durability	NN^<NP> 1
durations	NNS^<NP> 1
during	IN^<PP,VP> 30	IN^<PP,NP> 6	IN^<PP,ADJP> 3	IN^<PP,S> 3	IN^<PP,PP> 2	IN^<PP,FRAG> 1
dust	NN^<NP> 9
duties	NNS^<NP> 1
duty	NN^<NP> 1
dwarfed	VBN^<VP> 1
dwellers	NNS^<NP> 1
dwelling	NN^<NP> 1
dwells	VBZ^<VP> 1
dwindled	VBN^<VP> 1
dynamic	JJ^<NP> 2
dynamics	NNS^<NP> 3
dysphoria	NN^<NP> 1
dʒəˈroʊm	NNP^<NP> 1
e	NNP^<NP> 1
e-mail	NN^<NP> 3
e.g.	FW^<PRN> 5	FW^<INTJ> 4	FW^<ADVP> 1	FW^<NP> 1	FW^<S> 1	FW^<VP> 1
eHow	NNP^<NP> 6
each	DT^<NP> 20	DT^<NP,alone> 6
eager	JJ^<ADJP> 1
eagle	NN^<NP> 1
earlier	RBR^<ADVP> 6	JJR^<NP> 2	RBR^<NP> 2
earliest	JJS^<NP> 2
early	JJ^<NP> 10	RB^<ADVP> 5	RB^<ADVP,alone> 1
earned	VBD^<VP> 7	VBN^<ADJP> 1	VBN^<VP> 1
earnest	NN^<NP> 1
earning	VBG^<VP> 1
ears	NNS^<NP> 1
earth	NN^<NP> 1
ease	VB^<VP> 1
easier	JJR^<ADJP> 3
easily	RB^<ADVP,alone> 4	RB^<ADVP> 2
east	NN^<NP> 4	NNP^<ADJP> 3	JJ^<NP> 2	RB^<ADVP,alone> 2	RB^<ADVP> 2	JJ^<ADVP> 1	NN^<ADJP> 1	NN^<NX> 1	RB^<ADJP> 1
eastbound	JJ^<ADVP> 2
eastern	JJ^<NP> 4	JJ^<ADJP> 2
eastward	RB^<ADVP,alone> 1
easy	JJ^<ADJP> 4	JJ^<NP> 4	RB^<ADJP,alone> 1
eating	VBG^<NP> 1
eats	VBZ^<VP> 1
eclipse	VB^<VP> 1
eco	NN^<NP> 3
ecological	JJ^<NP> 1
economic	JJ^<NP> 12	JJ^<ADJP> 1
economical	JJ^<ADJP> 1
economically	RB^<ADJP> 1
economy	NN^<NP> 5
ecosystem	NN^<NP> 1
ecumenical	JJ^<ADJP> 1
edge	NN^<NP> 1
edges	NNS^<NP> 2
edit	VB^<VP> 2
edited	VBN^<VP> 2
editing	NN^<NP> 1
edition	NN^<NP> 2
editor	NN^<NP> 4
editorial	JJ^<NP> 1
editors	NNS^<NP> 7
editorship	NN^<NP> 1
educate	VB^<VP> 2
educated	VBN^<ADJP> 1	VBN^<NP> 1	VBN^<VP> 1
education	NN^<NP> 8
educational	JJ^<NP> 2	JJ^<ADJP> 1
effect	NN^<NP> 13
effective	JJ^<NP> 2	JJ^<ADJP> 1
effectiveness	NN^<NP> 2
effects	NNS^<NP> 16	NNS^<NX> 1
efficacy	NN^<NP> 1
efficiency	NN^<NP> 3
efficient	JJ^<ADJP> 4	JJ^<NP> 1
effort	NN^<NP> 7
efforts	NNS^<NP> 7
eggshells	NNS^<NP> 1
egregious	JJ^<ADJP> 1	JJ^<NP> 1
egress	NN^<NP> 1
eight	CD^<QP> 4
eighteen	CD^<NP> 2	CD^<ADJP> 1
eighth	RB^<ADJP> 2
either	CC^<NP> 6	CC^<VP> 6	DT^<NP> 3	CC^<PP> 2	CC^<ADJP> 1	CC^<S> 1	DT^<NP,alone> 1
elaborated	VBN^<VP> 1
elder	JJ^<NP> 1
eldest	JJS^<NP> 1
elected	VBN^<VP> 16
election	NN^<NP> 8
elections	NNS^<NP> 1
electoral	JJ^<NP> 1
electric	JJ^<NP> 2
electrical	JJ^<NP> 5
electricity	NN^<NP> 6
electronically	RB^<ADJP> 1
elects	NNS^<NP> 1	VBZ^<VP> 1
elegant	JJ^<NP> 1
element	NN^<NP> 4
elementary	JJ^<NP> 2
elements	NNS^<NP> 8	NNS^<WHNP> 1
elephant	NN^<NP> 1
elephants	NNS^<WHNP> 1
elevation	NN^<NP> 1
elevator	NN^<NP> 1
eligible	JJ^<ADJP> 1
eliminate	VB^<VP> 2
elimination	NN^<NP> 1
elite	JJ^<NP> 3	NN^<NP> 1
elites	NNS^<NP> 1
else	RB^<NP> 4	RB^<ADVP> 3	RB^<WHNP> 1
elsewhere	RB^<ADVP,alone> 2
elucidate	VB^<VP> 1
em	PRP^<NP> 4
email	NN^<NP> 4
emailed	VBD^<VP> 2
emails	NNS^<NP> 1
embassy	NN^<NP> 2
embedded	VBD^<VP> 1
embedding	VBG^<VP> 1
emblem	NN^<NP> 1
emerge	VBP^<VP> 1
emerged	VBD^<VP> 2	VBN^<VP> 1
emergent	JJ^<NP> 1
emerges	VBZ^<VP> 2
emerging	VBG^<NP> 2
emeritus	JJ^<NP> 1
emigrated	VBD^<VP> 1
emigration	NN^<NP> 1
emission	NN^<NP> 5
emissions	NNS^<NP> 2
emissivity	NN^<NP> 2
emits	VBZ^<VP> 1
emitting	VBG^<NP> 1	VBG^<PRN> 1
emotion	NN^<NP> 1
emotional	JJ^<ADJP> 2	JJ^<NP> 1
emotions	NNS^<NP> 1
emphasis	NN^<NP> 1
emphasize	VB^<VP> 2
emphasizes	VBZ^<VP> 1
emphasizing	VBG^<VP> 2
empirical	JJ^<ADJP> 3	JJ^<NP> 2
employ	VB^<VP> 1
employed	VBD^<VP> 1
employees	NNS^<NP> 5
employer	NN^<NP> 3
employers	NNS^<NP> 1
employment	NN^<NP> 4
empowering	JJ^<ADJP> 1
empty	JJ^<ADJP> 1
enable	VB^<VP> 1
enabled	VBN^<VP> 1
enabling	VBG^<VP> 2
encabalgamiento	FW^<NP> 2	FW^<NX> 2
encampment	NN^<NP> 1
enclosure	NN^<NP> 1
encompass	VB^<VP> 1
encompasses	VBZ^<VP> 1
encompassing	VBG^<ADJP> 1
encounter	VB^<VP> 1
encountered	VBN^<VP> 1
encourage	VB^<VP> 1
encouraged	VBN^<VP> 3	VBD^<VP> 2
encourages	VBZ^<VP> 2
encouraging	VBG^<VP> 2	JJ^<NP> 1
end	NN^<NP> 23	VB^<VP> 2	NN^<ADJP> 1	VBP^<VP> 1
endanger	VB^<VP> 1
endangered	JJ^<ADJP> 2
endeavor	NN^<NP> 3
ended	VBD^<VP> 13	JJ^<ADJP> 2
endemic	JJ^<NP> 1
endemics	NNS^<NP> 1
endow	VB^<VP> 1
ends	NNS^<NP> 2	VBZ^<VP> 2
endure	VB^<VP> 1
endured	VBN^<VP> 1
enemy	NN^<NP> 4
energetics	NN^<NP> 1
energy	NN^<NP> 16
enforcement	NN^<NP> 1
engage	VB^<VP> 1
engaged	VBD^<VP> 1	VBN^<VP> 1
engagement	NN^<NP> 1
engaging	VBG^<VP> 1
engendered	VBN^<VP> 1
engine	NN^<NP> 2
engineer	NN^<NP> 2
engineering	NN^<NP> 2
engines	NNS^<NP> 1
engraved	VBN^<VP> 1
enhance	VB^<VP> 2
enhanced	VBN^<VP> 2	JJ^<NP> 1
enjambed	VBN^<NP> 1
enjambment	NN^<NP> 26
enjoy	VB^<VP> 6	VBP^<VP> 2
enjoyable	JJ^<ADJP> 1
enjoyed	VBN^<VP> 2	VBD^<VP> 1
enjoying	VBG^<VP> 1
enjoys	VBZ^<VP> 1
enlace	FW^<NP> 1
enlarge	VB^<VP> 1
enlargement	NN^<NP> 2
enlist	VB^<VP> 1
enlisted	VBD^<VP> 1
enormous	JJ^<ADJP> 1	JJ^<NP> 1
enormously	RB^<ADVP,alone> 1
enough	JJ^<ADJP> 3	RB^<ADJP> 3	JJ^<NP> 2	RB^<ADVP> 2	RB^<NP,alone> 1
enrichment	NN^<NX> 1
enslaved	VBD^<VP> 1
ensure	VB^<VP> 3
ensured	VBD^<VP> 1
ensures	VBZ^<VP> 1
ensuring	VBG^<VP> 2
enter	VB^<VP> 8
entered	VBD^<VP> 1	VBN^<VP> 1
entering	VBG^<VP> 4
entertaining	NN^<NP> 1
entertainment	NN^<NP> 6
enthusiasts	NNS^<NP> 1
entire	JJ^<NP> 7
entirely	RB^<ADVP,alone> 3
entitled	VBN^<VP> 3
entitlement	NN^<NP> 2
entrance	NN^<NP> 2
entry	NN^<NP> 4
enviably	RB^<ADJP> 1
environment	NN^<NP> 9	NN^<ADJP> 1
environments	NNS^<NP> 5
envisioned	VBD^<VP> 2
episode	NN^<NP> 8
episodes	NNS^<NP> 2
epistemic	JJ^<NP> 4
epistemologies	NNS^<NP> 2
equal	JJ^<NP> 2	JJ^<ADJP> 1	NN^<NP> 1
equalise	VB^<VP> 1
equalising	VBG^<VP> 1
equality	NN^<NP> 2
equally	RB^<ADJP> 1	RB^<ADVP> 1
equation	NN^<NP> 2	NN^<ADJP> 1
equations	NNS^<NP> 1
equipment	NN^<NP> 3
equipped	VBN^<VP> 1
equivalence	NN^<NP> 7
equivalent	JJ^<ADJP> 1	NN^<NP> 1
equivalents	NNS^<NP> 1
era	NN^<NP> 6
eras	NNS^<NP> 1
erected	VBN^<VP> 2
eremites	NNS^<NP> 1
erred	VBD^<VP> 1
erroneous	JJ^<NP> 2
error	NN^<NP> 4
errors	NNS^<NP> 7
erythema	NN^<NP> 1
escapades	NNS^<NX> 1
escape	VB^<VP> 4
escaping	VBG^<VP> 1
especially	RB^<ADVP,alone> 16	RB^<NP> 1
essay	NN^<NP> 1
essential	JJ^<ADJP> 3	JJ^<NP> 1
essentially	RB^<ADVP,alone> 1
establish	VBP^<VP> 3	VB^<VP> 2
established	VBN^<VP> 5	VBD^<VP> 3	VBN^<ADJP> 1	VBN^<NP> 1
establishes	VBZ^<VP> 1
establishing	VBG^<VP> 1
establishment	NN^<NP> 3
establishments	NNS^<NP> 1
estate	NN^<NP> 3
estimate	VB^<VP> 5	NN^<NP> 1
estimated	VBD^<VP> 3	VBN^<VP> 3	VBN^<NP> 1
estimates	VBZ^<VP> 1
estimation	NN^<NP> 1
et	FW^<NP> 9	NNP^<NP> 3
etc	FW^<NP> 4
etc.	FW^<NP> 1
etcetera	FW^<NP> 1
ethnic	JJ^<ADJP> 2
ethnicity	NN^<NP> 1
etiquette	NN^<NP> 1
euros	NNS^<NP> 1
evacuate	VB^<VP> 1
evacuated	VBD^<VP> 1
evaluated	VBN^<VP> 2
evaluating	VBG^<VP> 2
evaluation	NN^<NP> 2
even	RB^<ADVP,alone> 19	RB^<NP> 8	RB^<SBAR> 7	RB^<ADJP> 2	RB^<ADVP> 2	RB^<WHADVP> 2
evening	NN^<NP> 5
evenings	NNS^<NP> 3
event	NN^<NP> 19
events	NNS^<NP> 14	NNS^<NX> 2
eventually	RB^<ADVP,alone> 7
ever	RB^<ADVP,alone> 6	RB^<NP> 2	RB^<ADJP> 1	RB^<ADVP> 1
every	DT^<NP> 25	DT^<ADJP> 3	DT^<ADVP> 1
everybody	NN^<NP> 1
everyday	JJ^<NP> 1
everyone	NN^<NP> 2
everything	NN^<NP> 14
everywhere	RB^<ADVP,alone> 2	RB^<ADVP> 1
eviction	NN^<NP> 2
evidence	NN^<NP> 7
evidenced	VBN^<VP> 1
evil	JJ^<ADJP> 1	JJ^<NP> 1
evoke	VBP^<VP> 1
evolution	NN^<NP> 4
evolutionary	JJ^<NP> 1
evolve	VB^<VP> 2
evolved	VBD^<VP> 1	VBN^<VP> 1
evolving	VBG^<NP> 2	VBG^<VP> 2	VBG^<ADJP> 1
ex	FW^<ADJP> 2
ex-husband	NN^<NP> 1
exact	JJ^<ADJP> 2	JJ^<NP> 2
exactly	RB^<WHNP> 2	RB^<ADVP,alone> 1	RB^<NP> 1
exaggerated	VBN^<VP> 1
exaggeration	NN^<NP> 1
examination	NN^<NP> 2
examined	VBN^<VP> 1
examining	VBG^<VP> 1
example	NN^<NP> 35
examples	NNS^<NP> 6
excavations	NNS^<NP> 1
exceeded	VBD^<VP> 1
exceedingly	RB^<ADJP> 1
excellent	JJ^<NP> 4
except	IN^<PP,NP> 2	IN^<PP,PRN> 1	IN^<PP,VP> 1
exception	NN^<NP> 4
exceptionally	RB^<ADJP> 1
excesses	NNS^<NP> 1
excessive	JJ^<NP> 3
exchange	NN^<NP> 3
exchanged	VBD^<VP> 1	VBN^<VP> 1
exchanges	VBZ^<VP> 3
excited	JJ^<ADJP> 2
excitement	NN^<NP> 1
exciting	JJ^<ADJP> 1
exclaimed	VBD^<VP> 1
exclude	VBP^<VP> 1
exclusive	JJ^<NP> 1
exclusively	RB^<ADVP,alone> 1
excuse	NN^<NP> 1
execute	VB^<VP> 3
execution	NN^<NP> 1
executive	JJ^<NP> 2
exemplified	VBN^<VP> 2
exercise	NN^<NP> 3	VB^<VP> 2
exercised	VBN^<VP> 2
exercises	NNS^<NP> 1
exercising	NN^<NP> 1
exhausting	JJ^<ADJP> 1
exhibit	NN^<NP> 19	VB^<VP> 1
exhibited	VBD^<VP> 1	VBN^<VP> 1
exhibition	NN^<NP> 1
exhibits	NNS^<NP> 6	VBZ^<VP> 1
exiled	VBD^<VP> 1
exist	VB^<VP> 7	VBP^<VP> 4
existed	VBN^<VP> 1
existence	NN^<NP> 2
existing	VBG^<NP> 5
exists	VBZ^<VP> 2
exit	NN^<NP> 3
exodus	NN^<NP> 1
expand	VB^<VP> 3
expanded	VBD^<VP> 2	JJ^<NP> 1
expanding	VBG^<ADJP> 2	VBG^<VP> 2
expansion	NN^<NP> 4
expect	VB^<VP> 6	VBP^<VP> 2
expectation	NN^<NP> 2
expectations	NNS^<NP> 1
expected	VBN^<VP> 11	VBN^<NP> 2	VBD^<VP> 1
expecting	VBG^<VP> 1
expects	VBZ^<VP> 1
expeditions	NNS^<NP> 1
expensive	JJ^<ADJP> 3
experience	NN^<NP> 16	VB^<VP> 4	VBP^<VP> 1
experienced	VBD^<VP> 3	VBN^<VP> 1
experiences	NNS^<NP> 2
experiment	NN^<NP> 2
experimental	JJ^<NP> 18
experimentally	RB^<ADJP> 1	RB^<ADVP,alone> 1
experimentation	NN^<NP> 1	NN^<NX> 1
experimented	VBD^<VP> 1
experimenter	NN^<NP> 1
experimenting	VBG^<VP> 1
experiments	NNS^<NP> 5
expert	NN^<NP> 2
expertise	NN^<NP> 13
experts	NNS^<NP> 4
expired	VBN^<VP> 1
explain	VB^<VP> 4
explained	VBD^<VP> 3	VBN^<VP> 2
explains	VBZ^<VP> 3
explanation	NN^<NP> 1
explicit	JJ^<ADJP> 1
exploding	VBG^<VP> 1
exploitation	NN^<NP> 2
exploited	VBN^<VP> 2
exploiting	VBG^<VP> 1
exploration	NN^<NP> 2
explore	VB^<VP> 5	VBP^<VP> 1
explored	VBN^<VP> 1
explorers	NNS^<NP> 1
exploring	VBG^<VP> 3
explosive	JJ^<ADJP> 1
exposing	VBG^<VP> 1
exposure	NN^<NP> 2
express	VBP^<VP> 1	VB^<VP> 1
expressed	VBD^<VP> 3	VBN^<VP> 3
expresses	VBZ^<VP> 1
expression	NN^<NP> 2
expressions	NNS^<NP> 1
expressive	JJ^<NP> 1
expropriation	NN^<NP> 1
expulsion	NN^<NP> 2
exquisite	JJ^<ADJP> 1
extant	JJ^<NP> 5
extend	VB^<VP> 4	VBP^<VP> 1
extended	JJ^<NP> 1	VBN^<VP> 1
extending	VBG^<VP> 2
extension	NN^<NP> 3
extensions	NNS^<NP> 1
extensive	JJ^<NP> 2	JJ^<ADJP> 1
extensively	RB^<ADVP,alone> 1
extent	NN^<NP> 6	NN^<WHNP> 1
external	JJ^<NP> 1	JJ^<NX> 1
extinct	JJ^<NP> 1
extractive	JJ^<NP> 4
extracts	VBZ^<VP> 1
extrapolate	VB^<VP> 1
extraterrestrial	JJ^<NP> 1
extreme	JJ^<NP> 3
extremely	RB^<ADJP> 5
exuberant	JJ^<ADJP> 1
exurbs	NNS^<NP> 1
eye	NN^<NP> 6	NN^<ADJP> 1
eyes	NNS^<NP> 3
f-	UH^<NP> 1
face	VBP^<VP> 3	NN^<ADJP> 2
faced	VBD^<VP> 4
faces	NNS^<NP> 3
facet	NN^<NP> 2
facets	NNS^<NP> 2
facilitate	VB^<VP> 5
facilities	NNS^<NP> 6
facility	NN^<NP> 1
facing	VBG^<VP> 3
fact	NN^<NP> 24
factions	NNS^<NP> 1
facto	FW^<NP> 1
factor	NN^<NP> 7	NN^<ADJP> 1
factors	NNS^<NP> 6
factory	NN^<NP> 3
faculty	NN^<NP> 11
fail	VBP^<VP> 1
failed	VBD^<VP> 4	JJ^<NP> 1	VBN^<VP> 1
failing	VBG^<NP> 2
fails	VBZ^<VP> 1
failure	NN^<NP> 4
failures	NNS^<NP> 1
fair	JJ^<NP> 3	JJ^<ADJP> 1
fairer	JJR^<ADJP> 1
fairly	RB^<ADJP> 4
fairs	NNS^<NP> 1
faith	NN^<NP> 2
fake	JJ^<NP> 1
fakes	NNS^<NP> 1
fall	VB^<VP> 4	NN^<NP> 3	VBP^<VP> 1
falling	VBG^<VP> 2
falls	VBZ^<VP> 2
fame	NN^<NP> 5
famed	JJ^<ADJP> 1
familiar	JJ^<ADJP> 1
familiarity	NN^<NP> 1
families	NNS^<NP> 1
family	NN^<NP> 21
famous	JJ^<ADJP> 9	JJ^<NP> 2
famously	RB^<ADVP,alone> 1
fan	NN^<NP> 11	NN^<ADJP> 2
fandom	NN^<NP> 1
fanfics	NNS^<NP> 1
fans	NNS^<NP> 16
fantastic	JJ^<NP> 3
fantasy	NN^<NP> 2	NN^<UCP> 1
far	RB^<ADVP> 12	JJ^<NP> 1	RB^<ADJP> 1	RB^<ADVP,alone> 1
farewell	NN^<NP> 1
farm	NN^<NP> 1
farmer	NN^<NP> 1
farther	JJR^<ADVP> 1
fascinating	JJ^<NP> 1
fascination	NN^<NP> 1
fashion	NN^<NP> 3
fast	JJ^<ADJP> 1	JJ^<VP> 1	RB^<ADVP> 1
fatal	JJ^<NP> 1
fatalities	NNS^<NP> 1
fate	NN^<NP> 1
father	NN^<NP> 19
fathers	NNS^<NP> 1
faulty	JJ^<ADJP> 1
fauna	NN^<NP> 2
favor	NN^<NP> 1
favoring	VBG^<VP> 1
favorite	JJ^<NP> 3	NN^<NP> 1
favour	NN^<NP> 2
favoured	VBD^<VP> 1
favourite	NN^<NP> 1
fax	NN^<NP> 1
façades	NNS^<NP> 1
fear	NN^<NP> 1
fearless	JJ^<NP> 1
fears	NNS^<NP> 1
feasible	JJ^<ADJP> 2
feast	NN^<NP> 1
feature	NN^<NP> 2	VBP^<VP> 1
featured	VBN^<NP> 2	VBN^<VP> 1
features	VBZ^<VP> 5	NNS^<NP> 3
featuring	VBG^<VP> 3
fecal	JJ^<NP> 1
federal	JJ^<NP> 1
federation	NN^<NP> 2
fee	NN^<NP> 5
feed	VB^<VP> 2
feedback	NN^<NP> 1
feel	VB^<VP> 3	NN^<NP> 1	VBP^<VP> 1
feeling	NN^<NP> 2
fees	NNS^<NP> 1
feet	NNS^<QP> 1
felicity	NN^<NP> 2
fell	VBD^<VP> 5
fellow	JJ^<NP> 2	JJ^<NX> 1
felt	VBD^<VP> 5
female	JJ^<NP> 1	NN^<ADJP> 1
femora	NN^<NP> 2	NNS^<NP> 1
femoral	JJ^<NP> 6
femur	NN^<NP> 9
ferries	NNS^<NP> 4
ferry	NN^<NP> 6
festival	NN^<NP> 8
festivals	NNS^<NP> 5
few	JJ^<NP> 18	JJ^<QP> 2
fi	NN^<NP> 1	NN^<UCP> 1
fiancé	NN^<NP> 2
fiction	NN^<NP> 5	NN^<PRN> 1
field	NN^<NP> 17
fields	NNS^<NP> 14	NNS^<NX> 1
fieldwork	NN^<NP> 1
fifteen	CD^<NP> 2	CD^<QP> 1
fifth	JJ^<NP> 2	JJ^<ADVP> 1
fifty	CD^<QP> 3
fight	VB^<VP> 13	VBP^<VP> 1
fighting	VBG^<VP> 3
figure	NN^<NP> 9	NNP^<NP> 2	VB^<VP> 2	NN^<ADJP> 1
figured	VBD^<VP> 2
file	NN^<NP> 3
filed	VBD^<VP> 1	VBN^<VP> 1
files	NNS^<NP> 1
filigree	NN^<NX> 1
fill	VB^<VP> 6	VBP^<VP> 2
filled	VBD^<VP> 1	VBN^<VP> 1
film	NN^<NP> 18	VB^<VP> 1
filming	VBG^<VP> 1
films	NNS^<NP> 8
filtering	VBG^<VP> 1
filth	NN^<NP> 1
final	JJ^<NP> 7
finalists	NNS^<NP> 2
finally	RB^<ADVP,alone> 3
finals	NNS^<NP> 2
finance	NN^<NP> 2	VB^<VP> 1
financial	JJ^<NP> 2
financially	RB^<ADVP> 2
financing	NN^<NP> 1
find	VB^<VP> 26	VBP^<VP> 9
finding	NN^<NP> 2	VBG^<VP> 1
findings	NNS^<NP> 12
finds	VBZ^<VP> 1
fine	JJ^<ADJP> 2	JJ^<NP> 2	NN^<NP> 2	JJ^<NX> 1
finish	VB^<VP> 1
finished	JJ^<NP> 1	VBN^<NX> 1
finishing	VBG^<VP> 1
fire	NN^<NP> 25	VB^<VP> 1
fired	VBD^<VP> 2
fireworks	NNS^<NX> 1
firing	VBG^<VP> 2
firm	NN^<NP> 2
first	JJ^<NP> 94	RB^<ADVP,alone> 21	JJ^<ADJP> 3	JJ^<ADVP> 1	RB^<ADVP> 1
firstly	RB^<ADVP,alone> 1
fish	NNS^<NP> 1
fisherman	NN^<NP> 2
fishermen	NNS^<NP> 1
fishing	NN^<NP> 1
fitness	NN^<NP> 1
fitting	JJ^<VP> 1
five	CD^<NP> 17	CD^<QP> 5	CD^<ADJP> 2	NN^<NP> 1
fix	VB^<VP> 1
fixations	NNS^<NP> 1
fixed	VBN^<VP> 1
fizzle	VB^<VP> 1
flag	NN^<NP> 17
flags	NNS^<NP> 1
flakes	NNS^<NP> 2
flash	NN^<ADJP> 1	NN^<NP> 1
flashest	JJS^<ADJP> 1
flat	JJ^<ADJP> 3	JJ^<NP> 2
fleeing	VBG^<VP> 2	VBG^<NP> 1
flesh	VBP^<VP> 1
flexible	JJ^<ADJP> 1
flexion	NN^<NP> 1
flies	VBZ^<VP> 1
flight	NN^<NP> 5
flights	NNS^<NP> 8
flip	VB^<VP> 1
flock	VBP^<VP> 1
floods	NNS^<NP> 1
floor	NN^<NP> 4
floors	NNS^<NP> 1
flops	NNS^<NP> 1
flora	NN^<NP> 1
floral	JJ^<ADJP> 1
florescent	JJ^<NP> 1
flourish	VB^<VP> 1
flourishing	JJ^<NP> 1
flow	NN^<NP> 2	VBP^<VP> 1	VB^<VP> 1
flower	NN^<NP> 1
flows	NNS^<NP> 1	VBZ^<VP> 1
fluently	RB^<ADVP,alone> 1
fluid	NN^<NP> 6
fluids	NNS^<NP> 1
fluorescent	JJ^<PRN> 1
flux	NN^<NP> 1
fly	VBP^<VP> 2
flying	VBG^<VP> 1
foam	NN^<NP> 2	NN^<ADJP> 1	NN^<NX> 1
focal	JJ^<NP> 1
focus	VB^<VP> 4	NN^<NP> 1
focused	VBN^<VP> 4	VBD^<VP> 1	VBN^<ADJP> 1
focuses	VBZ^<VP> 4
focusing	VBG^<VP> 3
fog	NN^<NX> 1
fold	NN^<ADVP> 1	NN^<NP> 1
folks	NNS^<NP> 2
follow	VB^<NP> 3	VBP^<VP> 2	NN^<NP> 1	VB^<ADJP> 1	VB^<VP> 1
followed	VBN^<VP> 4	VBD^<VP> 1	VBN^<PP> 1
following	VBG^<NP> 4	VBG^<PP> 3	VBG^<VP> 2
follows	VBZ^<VP> 6
food	NN^<NP> 13
foot	NN^<NP> 2
footage	NN^<NP> 1
football	NN^<NP> 1
foothills	NNS^<NP> 1
for	IN^<PP,VP> 248	IN^<PP,NP> 153	IN^<PP,PP> 26	IN^<PP,S> 22	IN^<PP,ADJP> 20	IN^<SBAR,NP> 7	IN^<SBAR,VP> 5	IN^<WHPP,SBAR> 4	IN^<PP,FRAG> 3	IN^<PP,NAC> 3	IN^<PP,PRN> 3	IN^<SBAR,S> 3	IN^<ADVP,VP> 2	IN^<NP,VP> 1	IN^<PP,ADVP> 1	IN^<PP,NX> 1	IN^<PP,SQ> 1	IN^<PRN,NAC> 1	IN^<S,ROOT> 1	IN^<SBAR,ADJP> 1	IN^<VP,S> 1
for-profit	JJ^<NP> 1
foraging	NN^<NP> 2	VBG^<NP> 1
force	NN^<NP> 4	RB^<VP> 1
forced	VBN^<VP> 5	VBD^<VP> 2	VBN^<NP> 2
forces	NNS^<NP> 2
forearm	NN^<NP> 1
foreign	JJ^<NP> 4
foreigners	NNS^<NP> 4
forelimb	NN^<NP> 1
foremost	RBS^<ADVP> 1
forever	RB^<ADVP,alone> 2
forgave	VBD^<VP> 1
forget	VB^<VP> 2	VBP^<VP> 1
forgot	VBD^<VP> 1
fork	VB^<VP> 3
form	NN^<NP> 25	VB^<VP> 3	NN^<ADJP> 1
formal	JJ^<NP> 3	JJ^<ADJP> 1
formaldehyde	NN^<NP> 1
formalin	NN^<NP> 2
formalisms	NNS^<NP> 2
formalized	VBN^<VP> 1
formally	RB^<ADVP,alone> 1
format	NN^<NP> 5
formed	VBD^<VP> 1	VBN^<ADJP> 1	VBN^<VP> 1
former	JJ^<NP> 13
formerly	RB^<ADVP,alone> 1
forms	NNS^<NP> 5	VBZ^<VP> 1
formula	NN^<NP> 1
formulate	VB^<VP> 2
fort	NNP^<NP> 1
forth	RP^<PRT> 2	NN^<NP> 1
forthcoming	JJ^<ADJP> 1
fortress	NN^<NP> 1
fortune	NN^<NP> 3
fortunes	NNS^<NP> 1
forty	CD^<NP> 2	CD^<QP> 1
forum	NN^<NP> 1
forward	RB^<ADVP,alone> 3	JJ^<NP> 1	RB^<VP> 1
forwarding	NN^<NP> 1
foul	NN^<NP> 2
found	VBN^<VP> 22	VBD^<VP> 11
foundation	NN^<NP> 3
foundational	JJ^<NP> 1
founded	VBN^<VP> 3	VBD^<VP> 1	VBN^<ADJP> 1
founder	NN^<NP> 4
founders	NNS^<NP> 2
founding	VBG^<NP> 2
founds	VBZ^<VP> 1
four	CD^<NP> 13	CD^<QP> 6	CD^<ADJP> 4
fourteen	NN^<NP> 1
fourteenth	JJ^<NP> 1
fourth	JJ^<NP> 4	JJ^<ADVP> 2
fragmentary	JJ^<NP> 1
fragments	NNS^<NP> 1
frame	NN^<NP> 3	NN^<ADJP> 1	VB^<VP> 1
framed	VBN^<VP> 1
frames	NNS^<NP> 2
framework	NN^<NP> 4
frankly	RB^<ADVP,alone> 1
fraternity	NN^<NP> 1
fraud	NN^<NP> 2
free	JJ^<NP> 10	JJ^<ADJP> 6
freedom	NN^<NP> 6
freeways	NNS^<NP> 1
freeze	VB^<VP> 1
frequencies	NNS^<NP> 1
frequency	NN^<NP> 4
frequent	JJ^<NP> 2
frequented	VBN^<ADJP> 1
frequently	RB^<ADVP,alone> 3	RB^<ADJP> 2	RB^<ADVP> 1
freshman	NN^<NP> 1
friend	NN^<NP> 9	NN^<NX> 1
friendly	JJ^<ADJP> 1
friends	NNS^<NP> 6
frightening	JJ^<NP> 1
from	IN^<PP,VP> 147	IN^<PP,NP> 93	IN^<PP,PP> 42	IN^<PP,ADVP> 8	IN^<PP,ADJP> 7	IN^<PP,S> 4	IN^<PP,UCP> 2	IN^<PP,FRAG> 1	IN^<PP,PRN> 1	IN^<PP,X> 1
front	JJ^<NP> 5	NN^<NP> 4	NN^<ADVP> 1	RB^<ADJP> 1
frothy	JJ^<NP> 1
frozen	VBN^<NX> 1
ft	NNS^<NP> 1
fuel	NN^<NP> 1
fueled	VBN^<VP> 1
fulfilled	VBN^<VP> 1
fulfils	VBZ^<VP> 1
full	JJ^<ADJP> 13	JJ^<NP> 11
fully	RB^<ADVP,alone> 4	RB^<ADJP> 2
fun	NN^<NP> 2	JJ^<NP> 1
function	NN^<NP> 5
functional	JJ^<NP> 6
functioning	NN^<NP> 1	VBG^<NP> 1
functions	NNS^<NP> 4
fund	NN^<NP> 1
fundamental	JJ^<NP> 5	JJ^<ADJP> 1
fundamentally	RB^<ADVP,alone> 2	RB^<ADJP> 1
funded	VBN^<ADJP> 2
fundraising	VBG^<VP> 1
funds	NNS^<NP> 1	VBZ^<VP> 1
funeral	NN^<NP> 2
fungus	NN^<NP> 4
funny	JJ^<ADJP> 6	JJ^<NP> 1
furniture	NN^<NP> 4
further	JJR^<NP> 9	RBR^<ADVP> 4
fusca	FW^<NP> 4
future	NN^<NP> 16	JJ^<NP> 9
futures	NNS^<NP> 1
gain	VB^<VP> 2	NN^<NP> 1
gained	VBD^<VP> 2
gaining	VBG^<VP> 1
gains	NNS^<NP> 1	VBZ^<VP> 1
galleries	NNS^<NP> 5
gallery	NN^<NP> 5
gallivanting	VBG^<VP> 1
gals	NNS^<NP> 1
game	NN^<NP> 22	VB^<VP> 1
gamers	NNS^<NP> 2
games	NNS^<NP> 27
gangs	NNS^<NP> 1
gangster	NN^<NP> 1
gap	NN^<NP> 3
garde	FW^<ADJP> 1
gardeners	NNS^<NP> 1
gardens	NNS^<NP> 2
garnered	VBN^<VP> 2
garrison	NN^<NP> 1
gas	NN^<NX> 1
gateway	NN^<NP> 2
gather	VB^<VP> 2
gathered	VBN^<VP> 1
gathers	VBZ^<VP> 1
gave	VBD^<VP> 11
gay	JJ^<NP> 1
geared	VBN^<VP> 1
gelatin	NN^<NP> 1
gender	NN^<NP> 4	NN^<ADJP> 2
general	JJ^<NP> 12	NN^<NP> 8	JJ^<ADJP> 3	NNP^<NP> 1
generalizability	NN^<NP> 4
generalized	VBN^<VP> 1
generally	RB^<ADVP,alone> 7	RB^<ADVP> 1
generate	VBP^<VP> 2	VB^<VP> 1
generated	VBN^<VP> 2	VBN^<NP> 1
generates	VBZ^<VP> 1
generating	VBG^<VP> 2
generation	NN^<NP> 4
generations	NNS^<NP> 1
generative	JJ^<NP> 3
generic	JJ^<ADJP> 1
genes	NNS^<NP> 2
genitalia	NNS^<NP> 1
genome	NN^<NP> 1
genre	NN^<NP> 1
genres	NNS^<NP> 2
genuine	JJ^<NP> 2
geographic	JJ^<NP> 2
geographical	JJ^<NP> 9
geologist	NN^<NP> 1
geologists	NNS^<NP> 1
geometric	JJ^<NP> 1
geometries	NNS^<NP> 3
geometry	NN^<NP> 8
get	VB^<VP> 21	VBP^<VP> 12
gets	VBZ^<VP> 2
getting	VBG^<VP> 4
geyser	NN^<NP> 1
giant	NN^<NP> 1
gift	NN^<NP> 2
girl	NN^<NP> 3
girls	NNS^<NP> 15
give	VB^<VP> 12	VBP^<VP> 6
given	VBN^<VP> 10	VBN^<PP> 6	JJ^<NP> 1	VBN^<NP> 1
gives	VBZ^<VP> 8
giving	VBG^<VP> 2
glamorous	JJ^<ADJP> 1
glamour	NN^<NP> 1
glance	NN^<NP> 1
glass	NN^<NP> 5
glasses	NNS^<NP> 1
glimpse	NN^<NP> 1
glitz	NN^<NP> 1
global	JJ^<NP> 11
globe	NN^<NP> 1
glorious	JJ^<NP> 1
glory	NN^<NP> 1
gloss	NN^<NP> 1
glow	NN^<NP> 3
go	VB^<VP> 22	VBP^<VP> 9	NN^<VP> 1	VBP^<SQ> 1
goal	NN^<NP> 11
goalkeeper	NN^<NP> 1
goals	NNS^<NP> 4
gods	NNS^<NP> 1
goers	NNS^<NP> 1
goes	VBZ^<VP> 9
going	VBG^<VP> 23
gold	NN^<NP> 1
golf	NN^<NP> 2
gon	VBG^<VP> 2
gone	VBN^<VP> 4	JJ^<ADJP> 2
good	JJ^<NP> 19	JJ^<ADJP> 12	NN^<NP> 4	JJ^<INTJ> 1	JJ^<QP> 1
goodbye	NN^<INTJ> 1
goods	NNS^<NP> 1	NNS^<NX> 1
gorgeous	JJ^<NP> 1
got	VBD^<VP> 9	VBN^<VP> 1
gourmet	NN^<NP> 1
governing	NN^<NP> 1	VBG^<VP> 1
government	NN^<NP> 17
governments	NNS^<NP> 4
gradual	JJ^<ADJP> 2
gradually	RB^<ADVP,alone> 2
graduated	VBD^<VP> 3
graduating	VBG^<VP> 2
graduation	NN^<NP> 1
grained	JJ^<ADJP> 1
grammar	NN^<NP> 8
grammarian	NN^<NP> 1
grammars	NNS^<NP> 1
grammatical	JJ^<NP> 1
grand	JJ^<NP> 4
grant	NN^<NP> 1	VB^<VP> 1
granted	VBN^<VP> 2
graphic	JJ^<NP> 4
grave	NN^<NP> 2	JJ^<NP> 1
graves	NNS^<NP> 1
great	JJ^<NP> 8	JJ^<ADJP> 6
greater	JJR^<NP> 12	JJR^<ADJP> 3	JJR^<VP> 1
greatest	JJS^<NP> 4
greatly	RB^<ADVP,alone> 2
green	JJ^<ADJP> 3
greenery	NN^<NP> 1
greenhouse	NN^<NP> 1
greeting	NN^<NP> 1
grew	VBD^<VP> 5
grid	NN^<NP> 3
grim	JJ^<NP> 1
grisbi	NNP^<NP> 1
ground	NN^<ADJP> 2	NN^<NP> 2
grounded	VBN^<NP> 1
grounds	NNS^<NP> 3
group	NN^<NP> 35	NN^<WHNP> 1
grouped	VBN^<VP> 1
grouping	NN^<NP> 1
groups	NNS^<NP> 19
grow	VB^<VP> 3
growing	VBG^<ADJP> 2	VBG^<NP> 2	VBG^<VP> 2
grown	VBN^<VP> 2
grows	VBZ^<VP> 1
growth	NN^<NP> 5
grudge	NN^<NP> 1
grunt	NN^<NX> 1
guarantee	VBP^<VP> 3	VB^<VP> 1
guarantees	VBZ^<VP> 2
guarantor	NN^<NP> 1
guest	NN^<NP> 2	NN^<ADVP> 1
guests	NNS^<NP> 5
guidance	NN^<NP> 1
guide	NN^<NP> 3	VB^<VP> 2
guidebook	NN^<NP> 1
guided	VBN^<NP> 1
guilt	NN^<NP> 1
gumball	NN^<NP> 1
guy	NN^<NP> 1
guys	NNS^<NP> 4
gym	NN^<NP> 2
habitat	NN^<NP> 1
hacked	VBN^<VP> 1
hackers	NNS^<NP> 1
hackneyed	JJ^<NP> 1
had	VBD^<VP> 104	VBN^<VP> 5	VBD^<SINV> 1
hagiography	NN^<NP> 1
half	NN^<NP> 14	NN^<QP> 1	PDT^<NP> 1
hall	NN^<NP> 2
halls	NNS^<NP> 2
hamper	VB^<VP> 1
hampered	VBN^<VP> 1
hand	NN^<NP> 13	NN^<ADJP> 3
handcuffed	VBN^<VP> 1
handed	VBD^<VP> 3	RB^<ADJP> 1	RB^<ADVP> 1
handle	VB^<VP> 2
handles	VBZ^<VP> 1
hands	NNS^<NP> 7
handsome	JJ^<NP> 1
hanging	VBG^<VP> 1
happen	VB^<VP> 4	VBP^<VP> 1
happened	VBD^<VP> 3	VBN^<VP> 2
happening	VBG^<VP> 1
happens	VBZ^<VP> 3
happy	JJ^<ADJP> 2
harbor	NN^<NP> 1
harbour	NN^<NP> 2
harbouring	NN^<NP> 1
harbours	NNS^<NP> 1
hard	JJ^<NP> 6	JJ^<ADJP> 5	RB^<ADJP> 1	RB^<ADVP,alone> 1
hardest	JJS^<NP> 1
hardly	RB^<ADVP,alone> 1
hardware	NN^<NP> 1
hare	NN^<UCP> 1
harem	NN^<NP> 1
harmful	JJ^<NP> 2
harsh	JJ^<NP> 1
harvest	NN^<NP> 1
has	VBZ^<VP> 170	VBZ^<S> 1
hashtag	NN^<NP> 3
hastag	NN^<NP> 1
hastily	RB^<ADVP,alone> 1
hate	VBP^<VP> 1
hauled	VBN^<VP> 2
have	VBP^<VP> 158	VB^<VP> 94	VBP^<SQ> 3
haven	NN^<NP> 1
having	VBG^<VP> 18
he	PRP^<NP> 190
head	NN^<NP> 8	NN^<ADVP> 1	VB^<VP> 1
headaches	NNS^<NP> 1
headed	JJ^<VP> 1	VBD^<VP> 1
header	NN^<NP> 2
heading	VBG^<VP> 1
headline	NN^<NP> 6
headlines	NNS^<NP> 4
headquarters	NN^<NP> 6
heads	VBZ^<VP> 1
headset	NN^<NP> 1
health	NN^<NP> 10
healthy	JJ^<NP> 4
hear	VB^<VP> 6	VBP^<VP> 1
heard	VBD^<VP> 3	VBN^<VP> 3
hearing	VBG^<VP> 4	NN^<NP> 2
heart	NN^<NP> 1
heat	NN^<NP> 4	NN^<ADJP> 1
heating	VBG^<NP> 1
heavily	RB^<ADVP> 1
heavy	JJ^<NP> 1
height	NN^<NP> 2
heights	NNPS^<NP> 1
held	VBN^<VP> 7	VBD^<VP> 2
helicopters	NNS^<NP> 1
helium	NN^<NP> 1
hell	NN^<NP> 3
help	VB^<VP> 13	NN^<NP> 3	VBP^<VP> 1
helped	VBN^<VP> 3	VBD^<VP> 2
helpers	NNS^<NP> 1
helpful	JJ^<NP> 4
helping	VBG^<VP> 2
hemistichs	NNS^<NP> 1
hence	RB^<ADVP,alone> 2
henequen	NN^<NP> 1
her	PRP$^<NP> 76	PRP^<NP> 18
here	RB^<ADVP,alone> 32	RB^<FRAG> 2	RB^<ADVP> 1	RB^<NP,alone> 1
heresy	NN^<NP> 1
hermit	NN^<NP> 1
herself	PRP^<NP> 3
hesitant	JJ^<ADJP> 1
hesitation	NN^<NP> 1
heyday	NN^<NP> 1
hierarchy	NN^<NP> 3
high	JJ^<NP> 15	JJ^<ADJP> 7	JJ^<ADVP> 1	JJ^<WHADJP> 1
higher	JJR^<NP> 7	JJR^<ADJP> 3	RBR^<X> 1
highest	JJS^<NP> 7	JJS^<ADJP> 2
highlighted	VBD^<VP> 2	VBN^<VP> 1
highlighting	VBG^<VP> 2
highlights	NNS^<NP> 2
highly	RB^<ADJP> 12	RB^<ADVP,alone> 1
highrise	JJ^<NP> 1	NN^<NP> 1
highway	NN^<NP> 1
hiking	NN^<NP> 3	VBG^<NP> 1
hilarious	JJ^<ADJP> 1	JJ^<NP> 1
hilltops	NNS^<NP> 1
him	PRP^<NP> 48
himself	PRP^<NP> 13
hindlimb	NN^<NP> 1
hing	NNP^<NP> 1
hint	VBP^<VP> 1
hip	NN^<ADJP> 1
hire	VB^<VP> 6	VBP^<VP> 5
hiring	NN^<NP> 1
his	PRP$^<NP> 218
historian	NN^<NP> 1
historic	JJ^<ADJP> 1
historical	JJ^<NP> 5
historically	RB^<ADJP> 1	RB^<ADVP,alone> 1
histories	NNS^<NP> 2
history	NN^<NP> 29
hit	NN^<NP> 3	VBD^<VP> 3	VB^<VP> 3	NN^<ADJP> 2	VBN^<VP> 1
hits	VBZ^<VP> 1
hitting	VBG^<VP> 3
hobby	NN^<NP> 1
hold	NN^<NP> 2	VB^<VP> 2
holder	NN^<NP> 1
holders	NNS^<NP> 1
holding	VBG^<VP> 4
holds	VBZ^<VP> 4
holes	NNS^<NP> 1
holiday	NN^<NP> 1
holiest	JJS^<NP> 1
holy	JJ^<ADJP> 1
home	NN^<NP> 14	NNP^<NP> 9	RB^<ADVP> 1	RB^<NP,alone> 1
homepage	NN^<NP> 1
homer	NN^<NP> 1
homes	NNS^<NP> 3
hometown	NN^<NP> 1
homosexuality	NN^<NP> 1
honeydew	NN^<NP> 1
honor	NN^<NP> 1
honorable	JJ^<NP> 1
honorary	JJ^<NP> 1
honored	VBN^<VP> 1
honors	NNS^<NP> 2
honour	NN^<NP> 1
hope	VBP^<VP> 2	NN^<NP> 1
hoped	VBD^<VP> 1
hopefully	RB^<ADVP,alone> 2
hopefuls	NNS^<NP> 1
hopes	NNS^<NP> 1
hopping	JJ^<ADJP> 1
horizontal	JJ^<NP> 2	NN^<ADJP> 1
horizontally	RB^<ADVP> 1
horror	NN^<NP> 6
horrors	NNS^<NP> 1
hose	NN^<NP> 1
hospital	NN^<NP> 2
host	NN^<NP> 3
hostel	NN^<NP> 1
hostile	JJ^<NP> 1
hostility	NN^<NP> 1
hosting	VBG^<VP> 3
hosts	VBZ^<VP> 2
hot	JJ^<ADJP> 2	JJ^<NP> 1
hotel	NN^<NP> 5
hotels	NNS^<NP> 7
hotly	RB^<ADVP,alone> 1
hotspots	NNS^<NP> 1
hottest	JJS^<NP> 1
hour	NN^<NP> 10	NN^<ADJP> 3
hourly	JJ^<NP> 2
hours	NNS^<NP> 22	NNS^<ADJP> 1	NN^<NP> 1
house	NN^<NP> 3	JJ^<NP> 1	VB^<VP> 1
housed	VBD^<VP> 1	VBN^<VP> 1
household	NN^<NP> 5
households	NNS^<NP> 2
houses	NNS^<NP> 5	VBZ^<VP> 1
housing	NN^<NP> 3
how	WRB^<WHADVP> 43	WRB^<WHADJP> 10	NN^<NP> 2	NN^<WHADJP> 2	NN^<INTJ> 1	NN^<VP> 1	WRB^<NP> 1
however	RB^<ADVP,alone> 20
hr	NN^<ADJP> 1
html	NN^<NP> 1
http://www.irisdatabase.org	NNP^<NP> 1
http://www.quantcast.com/wikihow.com	NNP^<NP> 1
http://www.wikihow.com/wikiHow:Carbon-Neutral	NNP^<NP> 1
http://www.wikihow.com/wikiHow:Contributions-to-Charity	NNP^<NP> 1
http://www.wikihow.com/wikiHow:Right-to-Fork	NNP^<NP> 1
http://www.wikihow.com/wikiHow:Statistics	NNP^<NP> 1
https://osf.io	NNP^<NP> 1
hub	NN^<NP> 3
hubs	NNS^<NP> 1
hug	NN^<NP> 1
huh	UH^<INTJ> 1	UH^<NP> 1	UH^<PP> 1
human	JJ^<NP> 7	NN^<NP> 1
humane	JJ^<ADJP> 1
humanists	NNS^<NP> 1
humanities	NNS^<NP> 2
humanity	NN^<NP> 1
humble	JJ^<NP> 1
humor	NN^<NP> 3
hund	FW^<NP> 1
hundred	CD^<QP> 5	CD^<NP> 1
hundreds	NNS^<NP> 4
hung	NNP^<NP> 1
hunter	NN^<NP> 1
hunting	VBG^<VP> 1
hunts	NNS^<NP> 1
hurdles	NNS^<NP> 1
hurt	VBN^<VP> 2
husband	NN^<NP> 2
hydrogen	NN^<NP> 2
hypothesis	NN^<NP> 2
hypothesized	VBD^<VP> 1
hypothetically	RB^<ADVP,alone> 1
i	FW^<S> 1	NNP^<NP> 1	PRP^<NP> 1
i-Nick	NNP^<NP> 1
i.e.	FW^<PRN> 4	FW^<INTJ> 3	FW^<NP> 2
ice	NN^<NP> 8
iconic	JJ^<NP> 1
idea	NN^<NP> 8
ideal	JJ^<NP> 2	JJ^<ADJP> 1
ideas	NNS^<NP> 8
identical	JJ^<ADJP> 2	JJ^<NP> 1
identification	NN^<NP> 1
identified	VBN^<VP> 7	VBD^<VP> 4
identifies	VBZ^<VP> 5
identify	VB^<VP> 5
identity	NN^<NP> 4
ideological	JJ^<ADJP> 1
ideologized	JJ^<NP> 1
ideology	NN^<NP> 1
if	IN^<SBAR,VP> 34	IN^<SBAR,S> 29	IN^<SBAR,SBAR> 5	IN^<CONJP,NP> 1	IN^<PRN,NP> 1	IN^<SBAR,FRAG> 1	IN^<SBAR,ROOT> 1	IN^<SBAR,SBARQ> 1
ignore	VB^<VP> 2	VBP^<VP> 1
ill	JJ^<ADJP> 3
illegal	JJ^<ADJP> 1	JJ^<NP> 1
illegally	RB^<ADVP,alone> 2
illness	NN^<NP> 2
illnesses	NNS^<NP> 1
illuminated	VBD^<VP> 1
illustrating	VBG^<VP> 1
illustrator	NN^<NP> 1
image	NN^<NP> 4
images	NNS^<NP> 5
imagination	NN^<NP> 6
imagine	VB^<VP> 2
imam	NNP^<NP> 1
immediate	JJ^<NP> 2
immediately	RB^<ADVP,alone> 4
immigrants	NNS^<NP> 1
immigration	NN^<NP> 3
immortalized	VBN^<VP> 1
impact	NN^<NP> 7	VB^<VP> 2
impacts	NNS^<NP> 2
impartial	JJ^<NP> 2
impending	JJ^<NP> 1
imperative	JJ^<NP> 1
implementation	NN^<NP> 3
implemented	VBN^<VP> 3
implementing	VBG^<VP> 3
implicated	VBN^<VP> 2
implications	NNS^<NP> 3
implies	VBZ^<VP> 1
importance	NN^<NP> 9
important	JJ^<ADJP> 26	JJ^<NP> 13
importing	VBG^<VP> 1
imposing	VBG^<VP> 1
impossible	JJ^<ADJP> 1
impressed	VBD^<VP> 1
impression	NN^<NP> 1
impressions	NNS^<NX> 1
impressive	JJ^<NP> 2
imprisoned	VBD^<VP> 2	VBN^<VP> 1
improperly	RB^<ADVP,alone> 1
improve	VB^<VP> 11
improved	VBN^<NP> 1
improvement	NN^<NP> 10
improvements	NNS^<NP> 1
improves	VBZ^<VP> 1
improving	VBG^<VP> 2
impulse	NN^<NP> 1
in	IN^<PP,VP> 720	IN^<PP,NP> 489	IN^<PP,S> 68	IN^<PP,PP> 52	IN^<PP,ADVP> 19	IN^<WHPP,SBAR> 17	IN^<PP,ADJP> 15	IN^<SBAR,VP> 13	RP^<PRT> 12	RB^<ADVP,alone> 9	IN^<PP,FRAG> 7	IN^<PP,PRN> 7	RP^<ADVP> 5	IN^<PP,SINV> 3	FW^<ADJP> 2	FW^<NP> 2	IN^<PP,SQ> 2	IN^<PP,UCP> 2	IN^<SBAR,S> 2	FW^<PP> 1	IN^<FRAG,ROOT> 1	IN^<NP,NP> 1	IN^<PP,NX> 1	IN^<PP,SBAR> 1	IN^<PRT,VP> 1	IN^<QP,NP> 1
inaccurate	JJ^<ADJP> 1
inadequate	JJ^<NP> 1
inappropriate	JJ^<ADJP> 1
incandescent	JJ^<NP> 1
incarceration	NN^<NP> 1
incentive	NN^<NP> 2
incentives	NNS^<NP> 1
inception	NN^<NP> 1
inch	NN^<NP> 4	NN^<ADJP> 1
inches	NNS^<NP> 3
incident	NN^<NP> 3
include	VBP^<VP> 7	VB^<VP> 5
included	VBN^<VP> 6	VBD^<VP> 4
includes	VBZ^<VP> 6
including	VBG^<PP> 28
inclusion	NN^<NP> 1
inclusive	JJ^<NP> 4
income	NN^<NP> 1
incomplete	JJ^<ADJP> 1
incomprehensible	JJ^<ADJP> 2
incorporate	VBP^<VP> 1
incorporated	VBN^<VP> 1
incorrect	JJ^<NP> 2
increase	VB^<VP> 4	NN^<NP> 1	VBP^<VP> 1
increased	VBN^<NP> 8	VBN^<VP> 3	VBD^<VP> 2	JJ^<NP> 1	VBD^<NP> 1
increases	VBZ^<VP> 4
increasing	VBG^<NP> 3	VBG^<VP> 2	NN^<NP> 1
increasingly	RB^<ADJP> 3
incredibly	RB^<ADJP> 3
incremental	JJ^<NP> 3
incrementally	RB^<ADVP,alone> 1
incumbent	JJ^<ADJP> 1
indeed	RB^<ADVP,alone> 1
independent	JJ^<NP> 1	NN^<NP> 1
independently	RB^<ADVP> 1
independents	NNS^<NP> 1
index	NN^<NP> 1
indicate	VBP^<VP> 2
indicated	VBD^<VP> 1	VBN^<VP> 1
indicates	VBZ^<VP> 3
indication	NN^<NP> 1
indicator	NN^<NP> 1
indigenous	JJ^<NP> 1
indirect	JJ^<NP> 1
indirectly	RB^<ADVP,alone> 1	RB^<ADVP> 1
individual	JJ^<NP> 7	NN^<NP> 3
individually	RB^<ADVP,alone> 3
individuals	NNS^<NP> 4
induced	VBD^<VP> 1
induces	VBZ^<VP> 1
inducted	VBN^<VP> 1
indulged	VBD^<VP> 1
industrial	JJ^<NP> 5	JJ^<ADJP> 2	JJ^<UCP> 1
industrialist	NN^<NP> 2
industries	NNS^<NP> 1
industry	NN^<NP> 9
inequalities	NNS^<NP> 1
inequality	NN^<NP> 1
inertia	NN^<NP> 2
inevitable	JJ^<ADJP> 1
infamous	JJ^<NP> 1
infected	JJ^<NP> 2	VBD^<VP> 2	VBN^<VP> 2
inference	NN^<NP> 1
inferences	NNS^<NP> 1
inferiors	NNS^<NP> 1
inferred	VBN^<VP> 1
infielder	NN^<NP> 1
infinite	JJ^<NP> 1
inflate	VB^<VP> 2
inflating	VBG^<VP> 1
influence	NN^<NP> 5	VB^<VP> 1
influenced	VBD^<VP> 1	VBN^<VP> 1
influences	NNS^<NP> 1
influential	JJ^<ADJP> 4	JJ^<NP> 1
influx	NN^<NP> 1
info@smakkecenter.dk	NNP^<NP> 1
info@travelheels.dk	NNP^<NP> 1
info@vagabondtours.dk	NNP^<NP> 1
inform	VB^<VP> 2
informal	JJ^<NP> 1
information	NN^<NP> 28
informed	VBN^<VP> 1
infrastructure	NN^<NP> 4
infringing	VBG^<VP> 1
infused	VBD^<VP> 1
ingested	VBD^<VP> 1
ingesting	VBG^<VP> 1
ingredients	NNS^<NP> 3
inhabitants	NNS^<NP> 5
inhabited	VBN^<VP> 1
inhabiting	VBG^<VP> 1
inhalation	NN^<NP> 1
inheritance	NN^<NP> 1
initial	JJ^<NP> 7	JJ^<ADJP> 1
initially	RB^<ADVP,alone> 4
initials	NNS^<NP> 1
initiate	VB^<VP> 1
initiated	VBN^<ADJP> 5	VBN^<VP> 2
initiation	NN^<NP> 2
initiator	NN^<NP> 2
inject	VB^<VP> 1
injured	VBN^<VP> 1
injuries	NNS^<NP> 1
injury	NN^<NP> 7
ink	NN^<NP> 1
inning	NN^<NP> 2
innovating	VBG^<VP> 1
innovation	NN^<NP> 1
insane	JJ^<ADJP> 1
inscribed	VBN^<VP> 1
inscription	NN^<NP> 1
inscriptions	NNS^<NX> 1
insects	NNS^<NP> 6
insecure	JJ^<NP> 1
inside	IN^<PP,PP> 1	IN^<PP,VP> 1	NN^<NP> 1
insight	NN^<NP> 7
insights	NNS^<NP> 4
insignia	NN^<NP> 1
insignias	NNS^<NP> 1
inspire	VB^<VP> 1
inspired	VBN^<VP> 6	VBN^<ADJP> 3	VBD^<VP> 1
inspires	VBZ^<VP> 1
installation	NN^<NP> 2
installed	VBN^<VP> 1
installing	VBG^<VP> 2
instance	NN^<NP> 8
instant	JJ^<NP> 1	NN^<NP> 1
instead	RB^<ADVP,alone> 11	RB^<PP> 4	RB^<CONJP> 1
institution	NN^<NP> 1
institutional	JJ^<NP> 4
institutions	NNS^<NP> 25
instruction	NN^<NP> 1
instructions	NNS^<NP> 6
instructor	NN^<NP> 1
instrument	NN^<NP> 1
instruments	NNS^<NP> 1
insufficient	JJ^<NP> 1
insurance	NN^<NP> 6
insured	VBD^<VP> 1
insurgency	NN^<NP> 2
intact	JJ^<NP> 1
intake	NN^<NP> 1
integral	JJ^<ADJP> 1	JJ^<NP> 1
integrated	JJ^<NP> 1	VBD^<VP> 1	VBN^<ADJP> 1
integrates	VBZ^<VP> 2
intellectual	JJ^<NP> 1
intelligence	NN^<NP> 2
intelligibility	NN^<NP> 1
intend	VBP^<VP> 1
intended	JJ^<NP> 1	VBN^<ADJP> 1
intending	VBG^<VP> 1
intends	VBZ^<VP> 1
intensely	RB^<ADVP,alone> 1
intensive	JJ^<NP> 1
inter-animation	NN^<NP> 1
inter-caste	JJ^<NP> 1
interact	VB^<VP> 1
interaction	NN^<NP> 5
interacts	VBZ^<VP> 1
intercepted	VBD^<VP> 1
interconnected	JJ^<NP> 1
interest	NN^<NP> 42	VB^<VP> 1
interested	JJ^<ADJP> 11	VBD^<VP> 2
interesting	JJ^<ADJP> 5	JJ^<NP> 4
interestingness	NN^<NP> 1
interests	NNS^<NP> 4
interface	NN^<NP> 2
interference	NN^<NP> 1
interferometers	NNS^<NP> 1
interim	JJ^<NP> 1
interior	NN^<NP> 2	JJ^<UCP> 1
interjection	NN^<NP> 7
interjections	NNS^<NP> 2
internal	JJ^<NP> 2
international	JJ^<NP> 12
internationally	RB^<ADVP,alone> 2
internet	NN^<NP> 7
internship	NN^<NP> 2
interplanetary	JJ^<NP> 2
interplay	NN^<NP> 1
interpolated	VBN^<VP> 1
interpret	VBP^<VP> 1	VB^<VP> 1
interpretation	NN^<NP> 4
interpretations	NNS^<NP> 4
interpretative	JJ^<NP> 1
interpreted	VBN^<VP> 2
interpreter	NN^<NP> 1
interrogated	VBD^<VP> 1	VBN^<VP> 1
interrogative	JJ^<NP> 1
interruptions	NNS^<NP> 1
intersect	VBP^<VP> 1	VB^<VP> 1
intersection	NN^<NP> 1
intersections	NNS^<NP> 2
intersects	NNS^<NP> 1
interspersed	VBN^<VP> 1
interstellar	JJ^<NP> 8
intertexts	NNS^<NP> 2
intertextualities	NNS^<NP> 1
interval	NN^<NP> 1
intervening	VBG^<NP> 4	VBG^<VP> 4
intervention	NN^<NP> 8
interventions	NNS^<NP> 2
interview	NN^<NP> 15
interviewed	VBD^<VP> 5	VBN^<VP> 2
interviews	NNS^<NP> 3	VBZ^<VP> 3	NNS^<VP> 1	VBZ^<NP> 1
interweave	VB^<VP> 1
into	IN^<PP,VP> 68	IN^<PP,NP> 13	IN^<PP,PP> 1	IN^<PP,SBAR> 1	IN^<VP,VP> 1
intolerance	NN^<NP> 1
intrigued	VBN^<VP> 1
intriguing	VBG^<ADJP> 1
introduce	VB^<VP> 2	VBP^<VP> 1
introduced	VBN^<VP> 2	VBD^<VP> 1
introduces	VBZ^<VP> 2
introducing	VBG^<VP> 1
introduction	NN^<NP> 2
introductory	JJ^<NP> 1
inu	FW^<NP> 1
invent	VB^<VP> 2
inventor	NN^<NP> 1
inventorying	NN^<NP> 1
invest	VBP^<VP> 1
invested	VBN^<VP> 1
investigación	NNP^<PP> 1
investigate	VB^<VP> 7	VBP^<VP> 1
investigated	VBD^<VP> 2
investigation	NN^<NP> 3
investigations	NNS^<NP> 1
investigator	NN^<NP> 1
investment	NN^<ADJP> 1	NN^<NP> 1
invitation	NN^<NP> 2
invite	VBP^<VP> 1	VB^<VP> 1
invited	VBN^<VP> 2	VBD^<VP> 1
invoke	VB^<VP> 1
involve	VBP^<VP> 4
involved	VBN^<VP> 7	VBD^<VP> 4
involvement	NN^<NP> 3
involves	VBZ^<VP> 1
involving	VBG^<VP> 4
ipsa	FW^<NP> 1
iron	NN^<NP> 2
ironic	JJ^<ADJP> 1
irrelevant	JJ^<ADJP> 3
irrigated	JJ^<NP> 1
irrigation	NN^<ADJP> 1
is	VBZ^<VP> 731	VBZ^<SQ> 14	VBZ^<SINV> 2	POS^<NP> 1
island	NN^<NP> 19
islands	NNS^<NP> 28
islets	NNS^<NP> 4
issue	NN^<NP> 19	VB^<VP> 1
issued	VBD^<VP> 2
issues	NNS^<NP> 12
issuing	VBG^<VP> 1
it	PRP^<NP> 365	NNP^<NP> 7	PRP$^<NP> 1
it's	PRP$^<NP> 1
item	NN^<NP> 6
items	NNS^<NP> 7
its	PRP$^<NP> 94
itself	PRP^<NP> 19
jams	NNS^<NP> 1
jargon	NN^<NP> 2
javascript	NN^<NP> 1
jeopardised	VBN^<VP> 1
jersey	NN^<NP> 1
jewel	NN^<NP> 1
jitney	NN^<NP> 2
job	NN^<NP> 17
jobs	NNS^<NP> 2
jogs	VBZ^<VP> 1
join	VB^<VP> 2
joined	VBD^<VP> 6	VBN^<VP> 2
joinery	NN^<NP> 1
joining	VBG^<VP> 1
joint	JJ^<NP> 1
joke	NN^<NP> 2
jokes	NNS^<NP> 4
jokingly	RB^<ADVP,alone> 1
journal	NN^<NP> 5
journalism	NN^<NP> 1
journalist	NN^<NP> 1
journals	NNS^<NP> 12
journey	NN^<NP> 3
journeying	VBG^<VP> 1
judge	VB^<VP> 1
judged	VBN^<VP> 1
judgement	NN^<NP> 1
judgments	NNS^<NP> 4
judicial	JJ^<NP> 2
judiciary	NN^<NP> 1
junction	NN^<NP> 3
junctions	NNS^<NP> 1
june	NNP^<NP> 1
jungle	NN^<NP> 1
jurisdiction	NN^<NP> 1
jury	NN^<NP> 3
just	RB^<ADVP,alone> 18	RB^<NP> 14	RB^<QP> 7	RB^<ADVP> 3	RB^<CONJP> 2	RB^<SBAR> 2	JJ^<ADVP> 1	RB^<ADJP> 1	RB^<PP> 1
justices	NNS^<NP> 1
kayak	NN^<NP> 1
keep	VB^<VP> 5	VBP^<VP> 1
keeping	VBG^<VP> 1
keeps	VBZ^<VP> 1
kept	VBN^<VP> 3
key	JJ^<NP> 10
kg	NNS^<NP> 1
kick	NN^<NP> 2
kicked	VBN^<VP> 1
kicking	VBG^<VP> 1
kid	NN^<NP> 3
kidding	VBG^<VP> 1
kids	NNS^<NP> 2
killed	VBN^<VP> 3
killer	NN^<NP> 1
killing	VBG^<VP> 4
kilometers	NNS^<NP> 1
kin	NNP^<NP> 2
kind	NN^<NP> 19	NN^<ADVP> 5	NN^<WHNP> 1
kinds	NNS^<WHNP> 1
kinematics	NN^<NP> 3	NN^<ADJP> 1
kinetic	JJ^<NP> 2
king	NN^<NP> 1
kinsman	NN^<NP> 1
kits	NNS^<NP> 1
km	NNS^<NP> 3	NN^<ADJP> 2	NN^<NP> 1
knee	NN^<ADJP> 2	NN^<NP> 1
knees	NNS^<NP> 1
knew	VBD^<VP> 6
knocking	VBG^<VP> 1
knots	NNS^<NP> 1
know	VB^<VP> 30	VBP^<VP> 17	VBN^<VP> 1
knowing	VBG^<VP> 2
knowledge	NN^<NP> 6
known	VBN^<VP> 31	VBN^<ADJP> 6	VBN^<NP> 4	JJ^<ADJP> 1	JJ^<NP> 1	VBN^<NX> 1	VBP^<VP> 1
knows	VBZ^<VP> 2
l'	NNP^<NP> 1
l'eau	NNP^<NP> 1
la	NNP^<NP> 5
lab	NN^<NP> 1
label	NN^<NP> 1
labeled	VBD^<VP> 1
labelled	VBN^<VP> 1
labels	NNS^<NP> 1
labor	NN^<NP> 3
laborers	NNS^<NP> 1
labour	NN^<NP> 1
laced	VBN^<VP> 1
lack	NN^<NP> 5	NN^<ADJP> 1	VBP^<VP> 1
laid	VBN^<ADJP> 1
lakefront	NN^<NP> 1
lalo	FW^<S> 1
lamp	NN^<NP> 1
land	NN^<NP> 22	NNP^<NP> 1
landed	VBD^<VP> 3
lands	NNS^<NP> 5
landscape	NN^<NP> 1
lanes	NNS^<NP> 2
language	NN^<NP> 24
languages	NNS^<NP> 25
lantern	NN^<NP> 6
lanterns	NNS^<NP> 4
large	JJ^<NP> 22	JJ^<ADJP> 7
largely	RB^<ADVP,alone> 4
larger	JJR^<NP> 7	JJR^<ADJP> 6
largest	JJS^<NP> 11	JJS^<ADJP> 4
laser	NN^<NX> 1
last	JJ^<NP> 27	VB^<VP> 1
late	JJ^<NP> 11	NN^<ADJP> 1	RB^<ADVP> 1
later	RBR^<ADVP> 18	JJR^<NP> 7	RBR^<ADJP> 1	RBR^<NP> 1
latest	JJS^<NP> 5	JJS^<ADJP> 1
latitude	NN^<NP> 1
latter	JJ^<NP> 1
laude	FW^<ADVP> 1
laugh	VB^<VP> 4	NN^<NP> 1	VBP^<VP> 1
laughs	VBZ^<VP> 2
launch	NN^<NP> 3	VB^<VP> 2
launched	VBN^<VP> 4	VBD^<VP> 3
laureate	NN^<NP> 1
law	NN^<NP> 19
laws	NNS^<NP> 1
lawyer	NN^<NP> 1	NN^<NX> 1
lax	JJ^<NP> 1
lay	VBD^<VP> 2	VB^<VP> 1
layman	NN^<NP> 1
layout	NN^<NP> 2
le	NNP^<NP> 1
lead	NN^<NP> 8	JJ^<NP> 4	VB^<VP> 4	VBP^<VP> 1
leader	NN^<NP> 7
leaders	NNS^<NP> 1
leadership	NN^<NP> 2
leading	VBG^<VP> 5	VBG^<NP> 4
leadoff	RB^<ADVP,alone> 1
leads	VBZ^<VP> 1
leafy	JJ^<NP> 1
league	NN^<NP> 3
leagues	NNS^<NP> 1
leak	NN^<NP> 1
leaked	VBN^<NP> 1
leaky	JJ^<NP> 1
learn	VB^<VP> 4
learned	VBN^<VP> 3	VBD^<VP> 1
learning	NN^<NP> 5	VBG^<VP> 2
learnt	VBN^<VP> 1
least	JJS^<ADVP> 11	JJS^<QP> 8	JJS^<NP> 1
leave	VB^<VP> 11	VBP^<VP> 2
leaves	VBZ^<VP> 1
leaving	VBG^<VP> 8
lectures	NNS^<NP> 1
led	VBD^<VP> 5
lee	NNP^<NP> 1
left	VBD^<VP> 13	VBN^<VP> 6	JJ^<NP> 2	JJ^<ADJP> 1	NN^<NP> 1	RB^<ADVP,alone> 1	RB^<ADVP> 1
leg	NN^<NP> 2
legacy	NN^<NP> 5
legal	JJ^<NP> 9	JJ^<ADJP> 1
legalizing	VBG^<VP> 1
legato	JJ^<NP> 1
legend	NN^<NP> 3
legendary	JJ^<ADJP> 1
legislation	NN^<NP> 1
legislative	JJ^<NP> 6
legitimacy	NN^<NP> 3
legitimate	JJ^<ADJP> 4	JJ^<NP> 3
leitmotivs	NNS^<NP> 1
length	NN^<ADJP> 5	NN^<NP> 2	NN^<NX> 1
lengths	NNS^<NP> 1
lengthy	JJ^<NP> 1
less	RBR^<ADJP> 10	RBR^<ADVP> 3	RBR^<QP> 2	JJR^<ADJP> 1	JJR^<ADVP> 1	JJR^<NP> 1
lessen	VB^<VP> 1
lesser	JJ^<NP> 1
lesson	NN^<NP> 1
let	VB^<VP> 8	VBD^<VP> 1	VB^<ADVP> 1
lets	VBZ^<VP> 1
letter	NN^<NP> 10
letters	NNS^<NP> 5
level	NN^<NP> 3	NN^<ADJP> 2	JJ^<ADJP> 1
levels	NNS^<NP> 7
leverage	VB^<VP> 1
lexical	JJ^<NP> 5	JJ^<ADJP> 1	JJ^<UCP> 1
lexicographic	JJ^<NP> 1
lexicography	NN^<NP> 1
lexicon	NN^<NP> 1
liberal	JJ^<NP> 1
liberated	VBD^<VP> 1	VBN^<VP> 1
liberation	NN^<NP> 1
liberty	NN^<NP> 1
license	NN^<NP> 11
licensed	VBD^<VP> 1	VBN^<NP> 1	VBN^<VP> 1
licenses	NNS^<NP> 2
licensing	NN^<NP> 2
lie	VBP^<VP> 1	VB^<VP> 1
lies	NNS^<NP> 1	VBZ^<VP> 1
lieutenant	NN^<NP> 1
life	NN^<NP> 38	JJ^<ADJP> 1
lifehood	NN^<NP> 1
lifelong	JJ^<NP> 1	JJ^<NX> 1
lifestyle	NN^<NP> 1
lifetime	NN^<NP> 2
lifetimes	NNS^<NP> 2
ligament	NN^<NP> 1
light	NN^<NP> 17	JJ^<NP> 2	NN^<PRN> 2	NN^<ADJP> 1	NN^<NX> 1	VB^<VP> 1
lighting	NN^<NP> 10	VBG^<NP> 1
lightning	NN^<NP> 1
lights	NNS^<NP> 2	NNS^<NX> 1	VBZ^<VP> 1
like	IN^<PP,NP> 36	IN^<PP,VP> 20	VB^<VP> 14	JJ^<ADJP> 6	IN^<PP,S> 3	IN^<SBAR,VP> 3	JJ^<PP> 3	VBP^<VP> 3	JJ^<NP> 2	IN^<PP,PP> 1	RP^<PP> 1	UH^<FRAG> 1	UH^<QP> 1
liked	VBD^<VP> 2
likelihood	NN^<NP> 1
likely	RB^<ADJP> 1	RB^<ADVP,alone> 1
likened	VBD^<VP> 1
likeness	NN^<NP> 1
limb	NN^<NP> 12
limbs	NNS^<NP> 2
limestone	NN^<NP> 1	NN^<NX> 1
limit	VB^<VP> 3
limitations	NNS^<NP> 4
limited	JJ^<NP> 4	VBN^<ADJP> 3
limitless	JJ^<ADJP> 1
linchpin	NN^<NP> 1
line	NN^<NP> 10	JJ^<ADJP> 1
lined	VBN^<ADJP> 1	VBN^<VP> 1
lines	NNS^<NP> 6	NNS^<NX> 1
linguist	NN^<NP> 2
linguistic	JJ^<NP> 6	JJ^<ADJP> 1
linguistics	NN^<NP> 4
linguists	NNS^<NP> 1
link	NN^<NP> 2	VBP^<VP> 1
linked	VBN^<VP> 1
linking	VBG^<VP> 1
liquid	NN^<NP> 1
liquor	NN^<NP> 1
list	NN^<NP> 7	VBP^<VP> 1
listed	VBN^<VP> 2	VBD^<VP> 1
listing	NN^<NP> 1	VBG^<VP> 1
listings	NNS^<NP> 1
lists	NNS^<NP> 2
litely	RB^<ADVP,alone> 1
literally	RB^<ADVP,alone> 1	RB^<ADVP> 1
literary	JJ^<NP> 4
literature	NN^<NP> 11
little	JJ^<NP> 16	JJ^<ADJP> 2
live	VBP^<VP> 7	VB^<VP> 6	RB^<ADVP,alone> 4	JJ^<NP> 2	RB^<PRN> 1
lived	VBD^<VP> 5
lives	NNS^<NP> 6
living	VBG^<VP> 11	NN^<NP> 4
ll	MD^<VP> 2
loaded	VBN^<VP> 2	VBD^<VP> 1
loading	NN^<NP> 5	VBG^<VP> 3
loads	NNS^<NP> 1	VBZ^<S> 1
loan	NN^<NP> 1
lobby	NN^<NP> 1
local	JJ^<NP> 30
localist	JJ^<NP> 4
localities	NNS^<NP> 1
locally	RB^<ADVP,alone> 1
locals	NNS^<NP> 4
located	VBN^<VP> 14
location	NN^<NP> 16
locations	NNS^<NP> 3
lock	NN^<NP> 3
locomotion	NN^<NP> 6
locomotor	JJ^<NP> 3
locomotory	JJ^<ADJP> 1
lodge	NN^<NP> 1
lodging	NN^<NP> 2
lofts	NNS^<NP> 1
logging	NN^<NP> 1
lonely	JJ^<ADJP> 1	JJ^<NP> 1
long	JJ^<NP> 17	RB^<ADVP> 5	RB^<WHADVP> 5	JJ^<ADJP> 4	RB^<ADVP,alone> 4	RB^<ADJP> 1	RB^<NP> 1
longer	RBR^<ADVP> 3	JJR^<NP> 2	JJR^<NX> 1
longest	JJS^<NP> 1	RBS^<ADJP> 1	RBS^<NP> 1
longitude	NN^<NP> 1
longitudinally	RB^<ADVP,alone> 1
look	VB^<VP> 22	VBP^<VP> 10	NN^<NP> 1
looked	VBD^<VP> 3	VBN^<VP> 2
looking	VBG^<VP> 7	JJ^<ADJP> 1
looks	VBZ^<VP> 2
lose	VBP^<VP> 1	VB^<VP> 1
loses	VBZ^<VP> 1
loss	NN^<NP> 3
losses	NNS^<NP> 1
lost	VBD^<VP> 5	VBN^<VP> 2	VBN^<NP> 1
lot	NN^<NP> 25
lots	NNS^<NP> 2
loud	JJ^<NP> 1
loudspeaker	NN^<NP> 1
loudspeakers	NNS^<NP> 2
love	NN^<NP> 6	VBP^<VP> 1	VB^<VP> 1
lovers	NNS^<NP> 1
loving	JJ^<ADJP> 1	VBG^<ADJP> 1
low	JJ^<ADJP> 3	JJ^<NP> 2
lower	JJR^<ADJP> 1
lowered	VBN^<VP> 1
lowering	VBG^<VP> 1
lube	NN^<NP> 1
luck	NN^<NP> 2
lucky	JJ^<ADJP> 1
luggage	NN^<NP> 1
lull	NN^<NP> 1
luminescence	NN^<NP> 1
lunch	NN^<NP> 1
lush	JJ^<ADJP> 1	JJ^<NP> 1
luxerious	JJ^<ADJP> 1
luxurious	JJ^<NP> 1
léxico	FW^<NX> 1
lɑ̃fɑ̃	NNP^<NP> 1
m	NNS^<NP> 4
m.	VBN^<NP> 2
machine	NN^<NX> 1
machinery	NN^<NX> 1
machines	NNS^<NP> 1
made	VBN^<VP> 31	VBD^<VP> 23	VBN^<NAC> 1
magazine	NN^<NP> 2
magazines	NNS^<NP> 2
magic	NN^<NP> 8	JJ^<NP> 2
magical	JJ^<ADJP> 1
magician	NN^<NP> 3
magicians	NNS^<NP> 3
magnetic	JJ^<NP> 1
magnification	NN^<NP> 1
magnificent	JJ^<ADJP> 2	JJ^<NP> 2	JJ^<NX> 1
maids	NNS^<NP> 1
mail	NN^<NP> 1	VB^<VP> 1
mailing	VBG^<NP> 1
main	JJ^<NP> 27	JJ^<NX> 1
mainland	NN^<NP> 5	JJ^<NP> 3
mainly	RB^<ADVP,alone> 4	RB^<ADJP> 1
mainstream	JJ^<NP> 2	NN^<NP> 1
maintain	VB^<VP> 6	VBP^<VP> 1
maintained	VBN^<VP> 5	VBD^<VP> 2
maintaining	VBG^<VP> 4
maintains	VBZ^<VP> 2
maintenance	NN^<NP> 1
maize	NN^<NP> 2
majestic	JJ^<NP> 1
major	JJ^<NP> 22	NN^<NP> 3
majority	NN^<NP> 3
majors	NNS^<NP> 1
make	VB^<VP> 48	VBP^<VP> 8
maker	NN^<NP> 1
makers	NNS^<NP> 2
makes	VBZ^<VP> 11
making	VBG^<VP> 16	VBG^<NP> 1
male	NN^<NP> 1
males	NNS^<NP> 1
malformed	JJ^<NP> 1
mall	NN^<NP> 1
malls	NNS^<NP> 1
mammals	NNS^<NP> 2
man	NN^<NP> 7	UH^<INTJ> 1
manage	VB^<VP> 2	VBP^<VP> 1
managed	VBN^<VP> 1
management	NN^<NP> 6
manager	NN^<NP> 1
managing	VBG^<VP> 1
mandatory	JJ^<NP> 3	JJ^<ADJP> 1
maniacs	NNS^<NP> 1
manipulated	VBN^<VP> 1
manipulating	VBG^<VP> 2
manipulation	NN^<NP> 2
manipulations	NNS^<NP> 1
mankind	NN^<NP> 1
manner	NN^<NP> 5
manor	NN^<NP> 1
mansions	NNS^<NP> 1
mantids	NNS^<NP> 1
manual	NN^<NP> 5
manufacturing	NN^<ADJP> 1
manuscript	NN^<NP> 3
manuscripts	NNS^<NP> 2
many	JJ^<NP> 72	JJ^<WHADJP> 9	JJ^<ADJP> 8	JJ^<WHNP> 1
map	NN^<NP> 3
mapped	VBN^<NP> 1
maps	NNS^<NP> 4
marae	NN^<NP> 1
marine	JJ^<NP> 2
maritime	JJ^<NP> 1
mark	VB^<VP> 1
marked	VBD^<VP> 1	VBN^<ADJP> 1	VBN^<VP> 1
markedly	RB^<ADVP,alone> 2
markers	NNS^<NP> 3
market	NN^<NP> 5
marketplace	NN^<NP> 1
markets	NNS^<NP> 4
marking	VBG^<VP> 1
markup	NN^<NP> 1
marriage	NN^<NP> 9
married	VBD^<VP> 5	VBN^<VP> 2
marrying	VBG^<VP> 1
martyrs	NNS^<NP> 1
marvelled	VBN^<VP> 1
masculinity	NN^<NP> 1
masking	VBG^<VP> 1
mass	NN^<NP> 11	JJ^<NP> 3
massacred	VBD^<VP> 1
massive	JJ^<NP> 2
master	NN^<NP> 2
masterpieces	NNS^<NP> 2
match	NN^<NP> 12	VBP^<VP> 1	VB^<VP> 1
matches	NNS^<NP> 1
matchup	NN^<NP> 1
mater	NN^<NP> 1
material	NN^<NP> 12	JJ^<NP> 1
materials	NNS^<NP> 4	NNS^<NX> 1
math	NN^<NP> 1
mathematical	JJ^<NP> 4
mathematician	NN^<NP> 6	NN^<NX> 1
mathematicians	NNS^<NP> 2
mathematics	NN^<NP> 23	NN^<VP> 1
matter	NN^<NP> 4	VB^<VP> 1
mature	JJ^<NP> 1
may	MD^<VP> 57	MD^<PP> 1	MD^<SINV> 1
maybe	RB^<ADVP,alone> 4
mayor	NN^<NP> 5
me	PRP^<NP> 40
meals	NNS^<NP> 1
mean	VBP^<VP> 12	VB^<VP> 2	JJ^<ADJP> 1	JJ^<NAC> 1	JJ^<NP> 1	NN^<NP> 1
meander	VB^<VP> 1
meaning	NN^<NP> 12	VBG^<VP> 2
meaningfully	RB^<ADVP> 1
meanings	NNS^<NP> 2
means	VBZ^<VP> 12	NN^<NP> 3	NNS^<NP> 1
meant	VBD^<VP> 2	VBN^<VP> 2
meantime	NN^<NP> 1
measure	VB^<VP> 3	NN^<NP> 1
measured	VBN^<VP> 3	VBD^<VP> 2	VBN^<ADJP> 1	VBN^<NP> 1
measurements	NNS^<NP> 4
measures	VBZ^<VP> 1
measuring	VBG^<VP> 2
mecca	NN^<NP> 1
mechanical	JJ^<NP> 1
mechanics	NN^<NP> 3
mechanism	NN^<NP> 4
mechanisms	NNS^<NP> 1
medal	NN^<NP> 2
medalist	NN^<NP> 1
medals	NNS^<NP> 1
media	NN^<NP> 7	NNS^<NP> 5	NN^<ADJP> 1
medial	JJ^<NP> 1
mediated	VBN^<VP> 1
medical	JJ^<NP> 3
medicate	VB^<VP> 1
medicating	VBG^<ADJP> 1	VBG^<NP> 1
medicine	NN^<NP> 7
medium	NN^<NP> 4
meet	VB^<VP> 6	VBP^<VP> 2
meeting	NN^<NP> 2
meets	VBZ^<VP> 1
meetups	NNS^<NP> 1
member	NN^<NP> 9	NN^<ADJP> 1
members	NNS^<NP> 10
membership	NN^<NP> 4
memoir	NN^<NP> 1
memoirs	NNS^<NP> 2
memorable	JJ^<ADJP> 1
memorial	NN^<NP> 5
memories	NNS^<NX> 1
memory	NN^<NP> 6	NN^<NX> 1
men	NNS^<NP> 6
mental	JJ^<NP> 1
mention	VB^<VP> 2	VBP^<VP> 1	VB^<CONJP> 1
mentioned	VBD^<VP> 2	VBN^<VP> 2
mentor	NN^<NP> 1
mentoring	NN^<NP> 1
merchandise	NN^<NP> 1
merchants	NNS^<NP> 1
mercury	NN^<NP> 6
mere	JJ^<NX> 1
merged	VBN^<VP> 1
merit	NN^<NP> 1	VBP^<VP> 1
meritocratically	RB^<ADVP,alone> 1
merits	NNS^<NP> 2
mess	NN^<NP> 1
message	NN^<NP> 9
messages	NNS^<NP> 3
met	VBD^<VP> 7	VBN^<VP> 2
metabolically	RB^<ADVP> 1
metabolome	NN^<NX> 1
metaphysics	NN^<NP> 1
metascience	NN^<NP> 4
meter	NN^<NP> 4	NN^<ADJP> 2	NN^<ADVP> 1
meters	NNS^<NP> 2
method	NN^<NP> 4
methodological	JJ^<ADJP> 1	JJ^<NP> 1
methodology	NN^<NP> 1
methods	NNS^<NP> 8
metrical	JJ^<NP> 2
metrics	NNS^<NP> 1
metro	NN^<NP> 2	JJ^<NP> 1
metropolis	NN^<NP> 1
metropolitan	JJ^<NP> 3
microcosm	NN^<NP> 1
micron	NN^<NP> 2
microns	NNS^<NP> 1
microscope	NN^<NP> 6
microscopically	RB^<ADJP> 1
microtome	NN^<NP> 1
microwave	NN^<NP> 2
mid-1980s	NNS^<NP> 1
mid-August	NNP^<NP> 1
mid-shaft	JJ^<NX> 1
mid-town	NN^<NP> 1
middle	NN^<NP> 4	JJ^<NP> 2
midnight	NN^<NP> 1
might	MD^<VP> 20
mightily	RB^<ADVP> 1
migrants	NNS^<NP> 6
migrates	VBZ^<VP> 1
migration	NN^<NP> 3	NN^<NX> 1
mild	JJ^<ADJP> 2
milder	JJR^<NP> 1
mildly	RB^<ADJP> 1
mile	NN^<ADJP> 2	NN^<NP> 2
miles	NNS^<NP> 4
milestone	NN^<NP> 1
militant	JJ^<ADJP> 1
militaries	NNS^<NP> 1
militarily	RB^<ADVP,alone> 1
militarism	NN^<NP> 1
military	JJ^<NP> 13	NN^<NP> 4
milling	VBG^<NP> 1
million	CD^<QP> 14	CD^<NP> 1
millions	NNS^<NP> 5
millionth	NN^<NP> 1
mills	NNS^<NP> 3
mimic	VB^<VP> 3	VBP^<VP> 1
mimicked	VBD^<VP> 1
mimicking	VBG^<VP> 1
mimicry	NN^<NP> 1
minarets	NNS^<NP> 1
mind	NN^<NP> 5
minded	JJ^<ADJP> 1
mindful	JJ^<ADJP> 2
minds	NNS^<NP> 1
mini-MMPI	NNP^<NP> 2
mini-serial	NN^<NP> 1
minimum	NN^<NP> 2
minister	NN^<NP> 5
ministered	VBD^<VP> 1
minor	JJ^<NP> 3
minority	NN^<NP> 2
minors	NNS^<NP> 1
minute	NN^<NP> 10	NN^<ADJP> 4
minutes	NNS^<NP> 13	NNS^<ADJP> 1
mirror	VB^<VP> 1
misconception	NN^<NP> 1
misinterpretation	NN^<NP> 1
misleading	VBG^<VP> 1
misrepresenting	VBG^<VP> 1
miss	VB^<VP> 2
missed	VBD^<VP> 1
missile	NN^<NP> 1
missiles	NNS^<NP> 1
missing	VBG^<ADJP> 1	VBG^<VP> 1
mission	NN^<NP> 7
missions	NNS^<NP> 2
mistake	NN^<NP> 2
mistakenly	RB^<ADVP,alone> 2
mistakes	NNS^<NP> 4
mistook	VBD^<VP> 1
mistresses	NNS^<NP> 1
misunderstanding	NN^<NP> 1
mitigating	VBG^<VP> 1
mixed	JJ^<VP> 1	VBD^<VP> 1	VBN^<NP> 1
mixture	NN^<NP> 1
mobile	JJ^<NP> 2
mobiles	NNS^<NP> 1
model	NN^<NP> 13
models	NNS^<NP> 10
modern	JJ^<NP> 11	JJ^<ADJP> 3	JJ^<UCP> 1
modernity	NN^<NP> 4
modest	JJ^<ADJP> 2
modification	NN^<NP> 3
modified	VBN^<VP> 1
modify	VB^<VP> 1
modifying	VBG^<VP> 1
modulated	VBN^<VP> 1
moisture	NN^<NP> 2
moll	NN^<NP> 1
moment	NN^<NP> 6
moments	NNS^<NP> 2
momori	FW^<NP> 1
mon	FW^<NP> 1
monarch	NN^<NP> 1
monasteries	NNS^<NP> 3
monastery	NN^<NP> 6
monastic	JJ^<NP> 3
monetary	JJ^<NP> 2
monetize	VB^<VP> 1
money	NN^<NP> 12
moniker	NN^<NP> 1
monitor	VB^<VP> 1
monitoring	NN^<NP> 1	VBG^<NP> 1
monk	NN^<NP> 7
monkey	NN^<NP> 1
monks	NNS^<NP> 7
monocot	NN^<NP> 1
monsoon	NN^<NP> 1
month	NN^<NP> 7
months	NNS^<NP> 12
monument	NN^<NP> 1
monumental	JJ^<NP> 1
moon	NN^<NP> 1
moral	JJ^<NP> 1
more	RBR^<ADJP> 36	JJR^<NP> 29	RBR^<ADVP> 26	JJR^<ADJP> 6	RBR^<NP> 6	RBR^<QP> 5	JJR^<QP> 4	JJR^<ADVP> 1	JJR^<WHNP> 1	RBR^<X> 1
morning	NN^<NP> 7	NN^<INTJ> 1
mornings	NNS^<NP> 2
morphological	JJ^<NP> 2	JJ^<ADJP> 1
morphology	NN^<NP> 3
mosaic	NN^<NP> 1
mosque	NN^<NP> 8
mosques	NNS^<NP> 3
most	RBS^<ADJP> 52	JJS^<NP> 28	RBS^<ADVP> 7	JJS^<ADJP> 2	JJS^<ADVP> 1
mostly	RB^<ADVP,alone> 2
mother	NN^<NP> 16
motifs	NNS^<NP> 1
motion	NN^<NP> 3
motions	NNS^<NP> 1
motivated	VBN^<VP> 1
motivating	VBG^<VP> 1
motive	NN^<NP> 1
motives	NNS^<NP> 1
motor	NN^<NP> 1
motorized	VBN^<NP> 1
motorway	NN^<NP> 1
motorways	NNS^<NP> 1
mountain	NN^<NP> 2
mountainous	JJ^<ADJP> 1
mountains	NNS^<NP> 1	NNS^<NX> 1
mounted	VBD^<VP> 1
mourir	FW^<NP> 1
mouth	NN^<NP> 2
move	VB^<VP> 6	NN^<NP> 2
moveable	JJ^<NP> 1
moved	VBD^<VP> 6
movement	NN^<NP> 10
movements	NNS^<NP> 3
movie	NN^<NP> 3	NN^<PRN> 1
movies	NNS^<NP> 4
moving	VBG^<VP> 7	JJ^<NP> 2
much	JJ^<NP> 13	RB^<ADVP> 9	RB^<ADJP> 8	JJ^<ADJP> 3	RB^<ADVP,alone> 1	RB^<NP,alone> 1	RB^<NP> 1	RB^<WHNP> 1
mud	NN^<NP> 1
muddying	VBG^<VP> 1
multiple	JJ^<NP> 5
multiplying	VBG^<VP> 1
multisite	JJ^<NP> 1
multitude	NN^<NP> 1
mum	NN^<NP> 2
municipal	JJ^<NP> 2
municipalities	NNS^<NP> 5
murals	NNS^<NP> 1
murder	NN^<NP> 1
muscles	NNS^<NP> 1
musculature	NN^<NP> 1
museum	NN^<NP> 7
museums	NNS^<NP> 3	NNS^<NX> 1
music	NN^<NP> 9	NN^<NX> 1
musical	JJ^<NP> 1
musician	NN^<NP> 2
musicians	NNS^<NP> 1
must	MD^<VP> 20
mutant	JJ^<ADJP> 2	NN^<NP> 2
mutants	NNS^<NP> 3
mutated	VBN^<VP> 1
mutation	NN^<NP> 13
my	PRP$^<NP> 47
myself	PRP^<NP> 6
mystery	NN^<NP> 1
mɔʁo	NNP^<NP> 1
n	NN^<NP> 2
n'	CC^<NP> 1
n't	RB^<VP> 98	RB^<SQ> 4
n-	UH^<INTJ> 1	UH^<VP> 1
na	TO^<VP,S> 3
nail	NN^<NX> 1
name	NN^<NP> 26
named	VBN^<VP> 9	VBD^<VP> 1	VBN^<NP> 1
namely	RB^<ADVP,alone> 4
names	NNS^<NP> 4	VBZ^<VP> 1
naming	VBG^<VP> 1
narrative	JJ^<NP> 5	NN^<NP> 4
narratives	NNS^<NP> 1
narrator	NN^<NP> 1
nation	NN^<NP> 7
national	JJ^<NP> 9	JJ^<ADJP> 3
nationalities	NNS^<NP> 3
nationality	NN^<NP> 1
nationally	RB^<ADVP> 1
nations	NNS^<NP> 2
native	JJ^<NP> 2	NN^<NP> 1
natives	NNS^<NP> 1
natural	JJ^<NP> 11
naturalistic	JJ^<ADJP> 1	JJ^<NP> 1
naturally	RB^<ADJP> 1
nature	NN^<NP> 9	NN^<ADJP> 1
navy	NN^<NP> 2
near	IN^<PP,NP> 10	IN^<PP,VP> 4	VBP^<VP> 1
nearby	JJ^<NP> 1
nearest	JJS^<NP> 2
nearly	RB^<QP> 4	RB^<NP> 3	RB^<ADJP> 1	RB^<ADVP,alone> 1
neat	JJ^<ADJP> 1
necessarily	RB^<ADVP,alone> 4	RB^<ADVP> 1	RB^<NP> 1
necessary	JJ^<ADJP> 5
necessity	NN^<NP> 3
need	VBP^<VP> 10	NN^<NP> 5	VB^<VP> 3
needed	VBN^<VP> 7	VBD^<VP> 4
needlework	NN^<NP> 1
needs	VBZ^<VP> 7	NNS^<NP> 1
neglect	NN^<NP> 1
negligence	NN^<NP> 1
negligent	JJ^<ADJP> 1
negotiate	VB^<VP> 1
negotiating	VBG^<VP> 1
negotiation	NN^<NP> 3
neighborhood	NN^<NP> 2
neighborhoods	NNS^<NP> 1
neighboring	JJ^<NP> 1
neither	CC^<ADJP> 1	DT^<NP,alone> 1	DT^<NP> 1
nematocysts	NNS^<NP> 1
neo	JJ^<ADJP> 2
neologism	NN^<NP> 8
nephew	NN^<NP> 4
nest	NN^<NP> 2
nests	NNS^<NP> 1	VBZ^<VP> 1
net	NN^<NP> 1
network	NN^<NP> 3
networks	NNS^<NP> 2
neutral	JJ^<ADJP> 2
never	RB^<ADVP,alone> 13	RB^<ADVP> 1
new	JJ^<NP> 59	JJ^<ADJP> 10
newcomers	NNS^<NP> 1
newer	JJR^<NP> 3
newest	JJS^<NP> 1
newfound	JJ^<NP> 1
newly	RB^<ADJP> 1
news	NN^<NP> 7
newsgroup	NN^<NP> 1
newsgroups	NNS^<NP> 1
newspaper	NN^<NP> 2
newspapers	NNS^<NP> 1
next	JJ^<NP> 10	RB^<ADVP> 2
nice	JJ^<NP> 6	JJ^<ADJP> 2
nicely	RB^<ADVP> 1
niches	NNS^<NP> 1
nickname	NN^<NP> 2
nicknamed	VBN^<VP> 1
nigh	RB^<ADVP,alone> 1
night	NN^<NP> 21
nightclub	NN^<NP> 1
nightclubs	NNS^<NP> 3
nightlife	NN^<NP> 1
nine	CD^<ADJP> 1	CD^<NP> 1	CD^<QP> 1
nineteen	CD^<NP> 1
ninth	JJ^<NP> 2
no	DT^<NP> 41	UH^<INTJ> 4	RB^<ADVP> 3	UH^<FRAG> 2	FW^<NP> 1	RB^<ADJP> 1	UH^<S> 1
noble	JJ^<NP> 1
nobody	NN^<NP> 2
noho	FW^<S> 1
noir	JJ^<ADJP> 1
noisy	JJ^<NP> 1
nomination	NN^<NP> 4
non	RB^<ADJP> 1
non-Muslim	JJ^<ADJP> 1
non-art	NN^<NP> 1
non-avian	JJ^<NP> 11
non-commercial	JJ^<ADJP> 1
non-fiction	NN^<NP> 1
non-fixed	JJ^<NP> 1
non-lexical	JJ^<NX> 1
non-locals	NNS^<NP> 1
non-personal	JJ^<NP> 1
non-profit	JJ^<NP> 2
non-prototypical	JJ^<NP> 1
non-representative	JJ^<ADJP> 1
non-scientific	JJ^<NP> 1
none	NN^<NP> 1
nonpartisan	JJ^<NP> 2
nonprofit	JJ^<NP> 1
nonsense	NN^<NP> 1
nor	CC^<ADJP> 1	CC^<S> 1	CC^<SBAR> 1	CC^<VP> 1
norm	NN^<NP> 1
normal	JJ^<NP> 3
normally	RB^<ADVP,alone> 4
norms	NNS^<NP> 1
north	RB^<ADVP> 6	NNP^<ADJP> 2	NN^<ADJP> 2	NN^<NP> 2	RB^<ADVP,alone> 1	RB^<NP> 1
northbound	JJ^<ADVP> 2
northeast	NN^<NP> 2
northeastern	JJ^<NP> 1
northern	JJ^<NP> 6
nose	NN^<NP> 1
noses	NNS^<NP> 2
not	RB^<VP> 189	RB^<CONJP> 11	RB^<S> 10	RB^<ADVP> 8	RB^<ADJP> 7	RB^<NP> 5	RB^<PP> 5	RB^<SBAR> 5	RB^<SQ> 3	RB^<FRAG> 2	RB^<PRN> 1
notable	JJ^<NP> 4	JJ^<ADJP> 2
notably	RB^<ADVP> 2	RB^<ADVP,alone> 1
note	VB^<VP> 6	NN^<NP> 1
noted	VBD^<VP> 6	VBN^<VP> 2
notes	NNS^<NP> 2	VBZ^<VP> 1
nothing	NN^<NP> 5
notice	NN^<NP> 4	VBP^<VP> 2
noticeably	RB^<ADJP> 1
noticed	VBD^<VP> 2	VBN^<ADJP> 1	VBN^<VP> 1
notifications	NNS^<NP> 1
notified	VBN^<VP> 1
notify	VB^<VP> 1
noting	VBG^<VP> 1
notion	NN^<NP> 4
notions	NNS^<NP> 1
notte	NNP^<NP> 1
noun	NN^<NP> 2
novel	NN^<NP> 7	JJ^<NP> 4
novelist	NN^<NP> 1
novels	NNS^<NP> 1
novelty	NN^<NP> 1
now	RB^<ADVP,alone> 30	RB^<ADVP> 5	RB^<NP,alone> 2
nowadays	RB^<ADVP,alone> 1
nowhere	RB^<ADVP> 1	RB^<NP,alone> 1	RB^<NP> 1
nuanced	JJ^<ADJP> 1
nuclear	JJ^<NP> 3
number	NN^<NP> 29
numbered	JJ^<ADJP> 2	JJ^<NP> 2	VBN^<VP> 2
numbers	NNS^<NP> 10
numerous	JJ^<NP> 6
nurse	NN^<NX> 1
nursery	NN^<NP> 1
née	FW^<NP> 1
n’t	RB^<VP> 26	RB^<SQ> 2
o'clock	RB^<NP> 1
obedience	NN^<NP> 2
obesium	FW^<NP> 1
object	NN^<NP> 1	NN^<NX> 1
objective	NN^<NP> 1
objectives	NNS^<NP> 1
objects	NNS^<NP> 2
obliterated	VBN^<VP> 1
obscure	JJ^<ADJP> 1
observable	JJ^<ADJP> 1
observation	NN^<NP> 2
observations	NNS^<NP> 4
observe	VBP^<VP> 1
observed	VBD^<VP> 11	VBN^<VP> 2	VBN^<NP> 1
observer	NN^<NP> 2
observing	NN^<NX> 1
obsession	NN^<NP> 4
obtain	VB^<VP> 4
obtained	VBN^<VP> 5	VBD^<VP> 4
obvious	JJ^<ADJP> 2	JJ^<NP> 1
obviously	RB^<ADVP,alone> 2	RB^<ADVP> 1
occasion	NN^<NP> 2
occasionally	RB^<ADVP,alone> 2
occasioned	VBD^<VP> 1
occasions	NNS^<NP> 2
occupation	NN^<NP> 4
occupy	VB^<VP> 1
occupying	VBG^<VP> 2
occur	VB^<VP> 3	VBP^<VP> 2
occurred	VBD^<VP> 3	VBN^<VP> 2
occurrence	NN^<NP> 1
occurring	VBG^<ADJP> 1	VBG^<VP> 1
occurs	VBZ^<VP> 2
ocean	NN^<NP> 4
odd	JJ^<NP> 1
odds	NNS^<NP> 2
of	IN^<PP,NP> 1911	IN^<PP,VP> 61	IN^<PP,PP> 37	IN^<PP,ADJP> 23	IN^<PP,ADVP> 21	IN^<PP,NAC> 19	IN^<PP,NX> 11	IN^<WHPP,WHNP> 8	IN^<PP,S> 7	IN^<PP,WHNP> 5	IN^<WHPP,SBAR> 4	IN^<ADVP,VP> 3	IN^<PP,PRN> 3	IN^<ADVP,PP> 2	IN^<ADVP,ADJP> 1	IN^<ADVP,S> 1	IN^<CONJP,VP> 1	IN^<NP,PP> 1	IN^<PP,FRAG> 1	IN^<PP,SQ> 1	IN^<PRT,ADJP> 1	IN^<QP,NP> 1
off	RP^<PRT> 9	IN^<PP,VP> 5	RB^<ADVP,alone> 4	IN^<ADJP,NP> 1	RB^<PRT,alone> 1	RP^<ADJP> 1	RP^<ADVP> 1
offense	NN^<NP> 1
offensive	JJ^<ADJP> 2	JJ^<NP> 2
offer	VB^<VP> 6	VBP^<VP> 3
offered	VBD^<VP> 4	VBN^<VP> 1
offering	VBG^<VP> 4	NN^<NP> 1
offers	VBZ^<VP> 13
office	NN^<NP> 7
officer	NN^<NP> 2	NN^<NX> 1
officers	NNS^<NP> 2
offices	NNS^<NP> 7
official	JJ^<NP> 5	JJ^<ADJP> 1	NN^<NP> 1
officials	NNS^<NP> 7
offsets	NNS^<NP> 1
offsetting	VBG^<ADJP> 2
offshore	JJ^<NP> 1
often	RB^<ADVP,alone> 16	RB^<ADVP> 4
oh	UH^<INTJ> 1	UH^<NP> 1
oil	NN^<NP> 4
okay	JJ^<ADJP> 1
old	JJ^<NP> 15	JJ^<ADJP> 12
older	JJR^<NP> 2
oldest	JJS^<NP> 1
omitted	VBN^<VP> 2
on	IN^<PP,VP> 253	IN^<PP,NP> 128	IN^<PP,PP> 36	RP^<PRT> 14	IN^<PP,ADJP> 5	IN^<PP,FRAG> 4	IN^<PP,S> 4	IN^<WHPP,SBAR> 3	RB^<ADVP> 3	RB^<PP> 3	IN^<PP,ADVP> 2	DT^<NP> 1	IN^<ADJP,NP> 1	IN^<PP,PRN> 1	IN^<PP,SBAR> 1	IN^<PP,SINV> 1	RB^<ADJP> 1	RB^<PRT,alone> 1	RP^<ADVP> 1
onboard	RB^<ADVP,alone> 1
once	RB^<ADVP> 5	RB^<ADVP,alone> 2	IN^<SBAR,VP> 1	RB^<SBAR> 1
one	CD^<NP> 103	NN^<NP> 16	CD^<QP> 15	PRP^<NP> 9	CD^<VP> 1	NN^<WHNP> 1
onerous	JJ^<ADJP> 1
ones	NNS^<NP> 4
ongoing	JJ^<NP> 2
online	RB^<ADVP,alone> 6	JJ^<NP> 5
only	RB^<ADVP,alone> 32	JJ^<NP> 19	RB^<NP> 13	RB^<QP> 12	RB^<CONJP> 7	RB^<ADVP> 2	RB^<SBAR> 1
onto	IN^<PP,VP> 2	IN^<PP,PP> 1
ontogeny	NN^<NP> 1
onwards	RB^<ADVP,alone> 1
oozes	VBZ^<VP> 1
open	JJ^<ADJP> 8	VB^<VP> 2	JJ^<NP> 1
opened	VBD^<VP> 4	VBN^<VP> 2
opening	NN^<NP> 5	VBG^<NP> 5	JJ^<NP> 1	VBG^<S> 1
openly	RB^<ADVP,alone> 1
operated	VBN^<VP> 1
operating	VBG^<NP> 1
operation	NN^<NP> 4
operations	NNS^<NP> 3
operator	NN^<NP> 3
operators	NNS^<NP> 21
opinion	NN^<NP> 2
opinions	NNS^<NP> 1
opponent	NN^<NP> 2
opponents	NNS^<NP> 3	NNS^<NX> 1
opportunities	NNS^<NP> 1
opportunity	NN^<NP> 4
oppose	VBP^<VP> 1
opposed	VBN^<VP> 2
opposite	NN^<NP> 3	IN^<PP,VP> 2	JJ^<ADVP> 1
opposition	NN^<NP> 1
ops	NNS^<NP> 1
opt	NN^<ADJP> 1
opted	VBD^<VP> 1
optimal	JJ^<NP> 2
option	NN^<NP> 5
options	NNS^<NP> 2
or	CC^<NP> 107	CC^<VP> 41	CC^<PP> 20	CC^<ADJP> 12	CC^<QP> 10	CC^<SBAR> 7	CC^<UCP> 7	CC^<ADVP> 6	CC^<S> 5	CC^<NX> 4	CC^<SQ> 2	CC^<PRN> 1
oracional	FW^<NX> 1
orange	JJ^<NP> 4	JJ^<ADVP> 1
orbit	NN^<NP> 2
orchestra	NN^<NP> 1
orchestral	JJ^<NP> 1
ordained	VBN^<VP> 1
order	NN^<SBAR> 15	NN^<NP> 9
ordering	VBG^<VP> 1
ordinary	JJ^<NP> 3
organisation	NN^<NP> 1
organization	NN^<NP> 18	NN^<NX> 1
organizations	NNS^<NP> 1
organized	VBN^<VP> 4
organizers	NNS^<NP> 1
organizing	VBG^<VP> 1
orientation	NN^<NP> 5
orientations	NNS^<NP> 2
oriented	VBN^<ADJP> 5
orienting	VBG^<VP> 1
origin	NN^<NP> 9
original	JJ^<NP> 14	NN^<NP> 2
originality	NN^<NP> 2
originally	RB^<ADVP,alone> 7
originate	VB^<VP> 1
originated	VBD^<VP> 1
origins	NNS^<NP> 1
ornithology	NN^<NP> 1
ostensibly	RB^<ADVP,alone> 1
other	JJ^<NP> 94	JJ^<ADJP> 5	JJ^<NX> 2
others	NNS^<NP> 9	JJ^<NP> 1
otherwise	RB^<ADVP,alone> 2	RB^<ADJP> 1
our	PRP$^<NP> 74
ourselves	PRP^<NP> 1
out	RP^<PRT> 49	RP^<ADVP> 6	RB^<PP> 5	IN^<PP,VP> 4	IN^<PP,NP> 3	RB^<ADVP,alone> 3	RB^<ADVP> 3	IN^<NAC,NP> 1	IN^<PP,ADJP> 1	IN^<PP,FRAG> 1	IN^<QP,NP> 1	JJ^<ADJP> 1	RB^<ADJP> 1	RP^<ADJP> 1
outbreak	NN^<NP> 2
outcome	NN^<NP> 2
outcomes	NNS^<NP> 2
outcrops	NNS^<NP> 1
outdoor	JJ^<NP> 1
outdoors	RB^<ADVP,alone> 1
outer	JJ^<NP> 2
outfielder	NN^<NX> 1
outfit	NN^<NP> 2
outfits	NNS^<NP> 2
outlined	VBD^<VP> 1
outlining	VBG^<VP> 1
outlived	VBN^<VP> 1
outreach	NN^<NP> 1
outside	IN^<PP,VP> 2	IN^<PP,NP> 1	RB^<ADVP,alone> 1
outstanding	JJ^<ADJP> 1	JJ^<NP> 1
outweigh	VBP^<VP> 1
oval	JJ^<NP> 1
over	RB^<QP> 22	IN^<PP,VP> 19	IN^<PP,NP> 10	RP^<PRT> 3	IN^<PP,PP> 2	IN^<PP,S> 2	IN^<PRT,VP> 1	JJ^<ADVP> 1	RB^<PP> 1
overall	JJ^<NP> 5	RB^<ADVP,alone> 2	JJ^<NX> 1
overcome	VBN^<VP> 1
overdone	VBN^<ADJP> 1
overlap	NN^<NP> 1
overload	VB^<VP> 1
overlooked	VBN^<VP> 1
overnight	RB^<ADVP,alone> 2	RB^<FRAG> 1
overseas	JJ^<NP> 1	JJ^<UCP> 1	RB^<ADVP,alone> 1
overshadowed	VBN^<VP> 1
overthrow	NN^<NP> 1
overview	NN^<NP> 1
overwhelming	JJ^<NP> 1
own	JJ^<NP> 24	VBP^<VP> 1	VB^<VP> 1
owned	VBN^<ADJP> 1
owner	NN^<NP> 6
owners	NNS^<NP> 5
ownership	NN^<NP> 1
owns	VBZ^<VP> 1
ozone	NN^<NP> 15
p	NN^<NP> 1
p.	NN^<NP> 2
pabloruizfabo@gmail.com	NNP^<NP> 1
pace	NN^<NP> 1	NN^<NX> 1
package	NN^<NP> 1
packages	NNS^<NP> 1
packed	VBN^<NP> 1
packing	VBG^<VP> 1
pad	NN^<NP> 1
padded	VBN^<NP> 1
pagan	JJ^<ADJP> 1
page	NN^<NP> 2
pages	NNS^<NP> 2
paid	VBD^<VP> 4	VBN^<VP> 2
pain	NN^<NP> 2
painful	JJ^<ADJP> 1
pains	NNS^<NP> 1
paint	NN^<NP> 1	VB^<VP> 1
painted	VBN^<ADJP> 1
painter	NN^<NP> 2
painting	NN^<NP> 3	VBG^<NP> 1
paintings	NNS^<NP> 2
pair	NN^<NP> 1
paired	VBN^<NP> 1
pairing	VBG^<VP> 1
pairs	NNS^<NP> 1
palace	NN^<NP> 2
palaces	NNS^<NP> 1
palatial	JJ^<NP> 1
palm	NN^<NX> 1
pan	NN^<NP> 5
pan-democrat	NN^<NP> 1
pan-democratic	JJ^<NP> 2
pan-democrats	NNS^<NP> 2
panel	NN^<NP> 3
panic	NN^<NP> 1
panorama	NN^<NP> 1
pants	NNS^<NP> 3
paper	NN^<NP> 17
papers	NNS^<NP> 5
parade	NN^<NP> 1
paradigmatic	JJ^<NP> 1
paradigms	NNS^<NP> 1
parallel	JJ^<ADVP> 2	JJ^<NP> 2	JJ^<ADJP> 1	NN^<NP> 1
parameters	NNS^<NP> 2
paranormal	JJ^<NP> 1
parasite	NN^<NP> 1
paratexts	NNS^<NP> 2
parenthetically	RB^<ADVP,alone> 1
parents	NNS^<NP> 5
parish	NN^<NP> 1
park	NN^<NP> 3	VB^<VP> 2
parking	NN^<NP> 6	NN^<NX> 1	VBG^<VP> 1
parks	NNS^<NP> 2	NNS^<NX> 1
parody	NN^<NP> 1
parole	NN^<NP> 1
part	NN^<NP> 40
partially	RB^<ADVP,alone> 2	RB^<ADJP> 1
participant	NN^<NP> 4	NN^<ADJP> 1
participants	NNS^<NP> 10
participated	VBD^<VP> 1
participating	VBG^<NP> 2	VBG^<VP> 1
participation	NN^<NP> 2
particle	NN^<NP> 3
particles	NNS^<NP> 10
particular	JJ^<NP> 17	JJ^<ADJP> 3
particularly	RB^<ADVP,alone> 7	RB^<ADJP> 2
parties	NNS^<NP> 1
partly	RB^<ADVP,alone> 1	RB^<ADVP> 1
partner	NN^<NP> 1
partnered	VBD^<VP> 1
partnership	NN^<NP> 1
parts	NNS^<NP> 9
party	NN^<NP> 4
pas	FW^<NP> 1	NNP^<NP> 1
pass	VB^<VP> 1
passage	NN^<NP> 1
passed	VBD^<VP> 1
passenger	NN^<NP> 1
passengers	NNS^<NP> 2
passing	NN^<NP> 1	VBG^<NP> 1	VBG^<VP> 1
passion	NN^<NP> 1
passionate	JJ^<NP> 1
passive	JJ^<NP> 1
passport	NN^<NP> 4
passports	NNS^<NP> 1
past	JJ^<NP> 8	NN^<NP> 7	IN^<PP,VP> 1	RB^<PP> 1
pastor	NN^<NP> 2
patents	NNS^<NP> 1
paternal	JJ^<NP> 1
path	NN^<NP> 2
paths	NNS^<NP> 1
patience	NN^<NP> 2
patient	NN^<NP> 1
patients	NNS^<NP> 1
patriotic	JJ^<ADJP> 1
patron	NN^<NP> 1
patrons	NNS^<NP> 2
patterns	NNS^<NP> 3
pause	NN^<NP> 2
paved	JJ^<NP> 1
pay	VB^<VP> 13	NN^<NP> 1	VBP^<VP> 1
paying	VBG^<VP> 1
payment	NN^<NP> 2
payroll	NN^<NP> 4
pdf	NN^<NP> 1
peace	NN^<NP> 7
peaceful	JJ^<ADJP> 1	JJ^<NP> 1
peacefully	RB^<ADVP,alone> 1
peak	NN^<NP> 2
peaking	VBG^<VP> 1
peanut	NN^<NP> 1
pebbles	NNS^<NP> 1
pectoral	JJ^<NP> 1
pedagogical	JJ^<ADJP> 1
pederasty	NN^<NP> 1
pedestrian	NN^<NP> 1
pediatric	JJ^<NP> 2
pediatricians	NNS^<NP> 1
peeled	VBN^<VP> 1
peer	NN^<ADJP> 2	NN^<NP> 1
peers	NNS^<NP> 1
pelvic	JJ^<NP> 1
pen	NN^<NP> 3
penalizing	VBG^<VP> 1
penalty	NN^<NP> 4
penance	NN^<NP> 1
penitentiary	NN^<NP> 1
penultimate	JJ^<NP> 1
people	NNS^<NP> 84	NN^<NP> 1
per	IN^<PP,NP> 18	IN^<PP,PP> 2	IN^<PP,VP> 2	IN^<PP,NAC> 1	IN^<PP,PRN> 1
perceive	VB^<VP> 1
perceived	VBN^<NP> 2	VBN^<VP> 1
percent	NN^<NP> 16	NN^<ADJP> 1
perception	NN^<NP> 2
perceptions	NNS^<NP> 3
peremptory	JJ^<NP> 1
perfect	JJ^<NP> 2	JJ^<ADJP> 1
perfectly	RB^<ADJP> 1
perform	VB^<VP> 3
performance	NN^<NP> 14
performances	NNS^<NP> 4	NNS^<NX> 1
performed	VBD^<VP> 5	VBN^<VP> 2
performing	NN^<NP> 1	VBG^<VP> 1
perhaps	RB^<ADVP,alone> 7
perils	NNS^<NP> 1
period	NN^<NP> 17	NN^<ADVP> 1
periods	NNS^<NP> 1
peritonitis	NN^<NP> 1
perks	NNS^<NP> 2
permanent	JJ^<NP> 1
permanently	RB^<ADVP,alone> 1
permeated	VBN^<VP> 1
permissible	JJ^<ADJP> 1
permission	NN^<NP> 3
permissive	JJ^<ADJP> 1
permits	VBZ^<VP> 1
permitted	VBN^<VP> 3
peroxide	NN^<NP> 4
perpendicular	JJ^<ADJP> 1
perpetrated	VBD^<VP> 1
perpetual	JJ^<NP> 1
persecuted	VBN^<ADJP> 1	VBN^<VP> 1
persecution	NN^<NP> 1
perseverance	NN^<NP> 1
persistence	NN^<NP> 2
persistent	JJ^<VP> 1
person	NN^<NP> 11
personal	JJ^<NP> 8	JJ^<ADJP> 1
personality	NN^<NP> 1	NN^<NX> 1
personally	RB^<ADVP,alone> 5
personnel	NNS^<NP> 1
persons	NNS^<NP> 1
perspective	NN^<NP> 4
perspectives	NNS^<NP> 1
persuade	VB^<VP> 1
persuaded	VBN^<VP> 1
perturbation	NN^<NP> 1
pests	NNS^<NP> 1
petition	NN^<NP> 1
petri	NNP^<NP> 1
pharmaceutical	JJ^<NP> 1
phase	NN^<NP> 2
phenomena	NNS^<NP> 1
phenomenal	JJ^<ADJP> 1
phenomenon	NN^<NP> 6
phenotypic	JJ^<NP> 1
philippine	JJ^<NP> 1
philologists	NNS^<NP> 1
philosopher	NN^<NP> 2
philosophers	NNS^<NP> 1
philosophical	JJ^<ADJP> 1
philosophy	NN^<NP> 3
phone	NN^<NP> 2
phonology	NN^<NP> 1
photo	NN^<NP> 6
photograph	NN^<NP> 2	VB^<VP> 1
photographer	NN^<NP> 1
photographers	NNS^<NP> 3
photographic	JJ^<NP> 2
photographs	NNS^<NP> 3	NNS^<NX> 1
photography	NN^<NP> 6
photojournalism	NN^<NP> 1
photos	NNS^<NP> 2
phrase	NN^<NP> 3	VB^<VP> 1
phrases	NNS^<NP> 1
phylogenetic	JJ^<NP> 1
physical	JJ^<NP> 2
physically	RB^<ADVP> 2
physician	NN^<NP> 2
physicians	NNS^<NP> 1
physicist	NN^<NP> 1
physics	NN^<NP> 2
pick	VB^<VP> 6	NN^<NP> 1	VBP^<VP> 1
picked	VBN^<VP> 3	VBD^<VP> 1
picnic	VB^<VP> 1
picture	NN^<NP> 2
pictures	NNS^<NP> 7
picturesque	JJ^<NP> 1
pie	NN^<NP> 1
piece	NN^<NP> 7
pieces	NNS^<NP> 2
pig	NN^<NP> 2
pigmy	NN^<NP> 1
piled	VBN^<VP> 1
pilgrams	NNS^<NP> 1
pilgrimage	NN^<NP> 4
pilgrimages	NNS^<NP> 1
pilgrims	NNS^<NP> 5
pillar	NN^<NP> 1
pillars	NNS^<NP> 1
pills	NNS^<NP> 1
pilot	NN^<NP> 5
piloting	NN^<NP> 1
pink	JJ^<NP> 1
pioneer	NN^<NP> 1
pioneering	VBG^<NP> 1
pipe	NN^<NP> 2
pipeline	NN^<NP> 1
pipelines	NNS^<NP> 1
pitcher	NN^<NP> 2
pity	NN^<NP> 1
pivotal	JJ^<NP> 2
pizzerias	NNS^<NX> 1
pjɛʁ	NNP^<NP> 1
placate	VB^<VP> 1
place	NN^<NP> 32	VB^<VP> 1
placed	VBN^<VP> 5
placement	NN^<NP> 2
places	NNS^<NP> 10
plagiarized	VBD^<VP> 1
plagues	VBZ^<VP> 1
plains	NNS^<NP> 1
plaintiffs	NNS^<NP> 7
plan	NN^<NP> 2	VB^<VP> 1
plane	NN^<NP> 9
planet	NN^<NP> 1
planned	VBN^<VP> 4	JJ^<NP> 1
planning	NN^<NP> 2	VBG^<VP> 1
plans	NNS^<NP> 4	VBZ^<VP> 2
plant	NN^<NP> 4
planted	VBN^<VP> 1
plants	NNS^<NP> 5
plat	NN^<NP> 1
plateau	NN^<NP> 1	NN^<NX> 1
plated	VBD^<VP> 1
platform	NN^<NP> 1
platted	VBN^<VP> 2
play	VB^<VP> 6	NN^<NP> 1	VBP^<VP> 1
played	VBD^<VP> 12	VBN^<VP> 3
player	NN^<NP> 6
players	NNS^<NP> 4
playfully	RB^<ADVP,alone> 1
playing	VBG^<VP> 6	NN^<NX> 1
playoffs	NNS^<NP> 1
plays	VBZ^<VP> 3
plaza	NN^<NP> 1
plazas	NNS^<NP> 1
pleaded	VBD^<VP> 1
pleasant	JJ^<NP> 1
please	VB^<VP> 4	UH^<ADVP> 1	UH^<FRAG> 1	UH^<S> 1
pledge	NN^<NP> 1
plenty	NN^<NP> 2
pleure	FW^<NP> 1
plied	VBD^<VP> 1
plight	NN^<NP> 1
plo-	UH^<NP> 1
plot	NN^<NP> 1
plots	NNS^<NP> 1
ploughing	VBG^<VP> 1
plunged	VBN^<VP> 1
plural	JJ^<ADJP> 1
pluralism	NN^<NP> 1
pluralist	JJ^<ADJP> 1
pluralistic	JJ^<ADJP> 1
plus	CC^<NP> 1
pm	NN^<NP> 4
pocket	NN^<NP> 2
pockets	NNS^<NP> 1
podcast	NN^<NP> 2
podcasters	NNS^<NP> 1
podcasts	NNS^<NP> 1
podiobooks.com	NNP^<NP> 2
poem	NN^<NP> 2
poems	NNS^<NP> 4
poet	NN^<NP> 2
poetic	JJ^<ADJP> 1	JJ^<NP> 1
poetry	NN^<NP> 16
point	NN^<NP> 11	NN^<ADJP> 1	NN^<WHNP> 1	SYM^<QP> 1	VB^<VP> 1
pointe	NNP^<NP> 1
pointed	VBD^<VP> 3	VBN^<VP> 1
points	NNS^<NP> 13
polarization	NN^<NP> 1
polarized	VBN^<ADJP> 1
pole	NN^<NP> 1
poles	NNS^<NP> 1
police	NN^<NP> 8	NNS^<NP> 2
policeman	NN^<NX> 1
policies	NNS^<NP> 6
policy	NN^<NP> 4
policymaking	NN^<NP> 1
polishing	VBG^<VP> 1
polite	JJ^<ADJP> 1	JJ^<NP> 1
political	JJ^<NP> 18	JJ^<ADJP> 1
politically	RB^<ADJP> 1
politician	NN^<NP> 2
politicians	NNS^<NP> 3
politics	NNS^<NP> 1	NN^<NP> 1
poll	NN^<NP> 1
polling	NN^<NP> 1
polls	NNS^<NP> 2
pollutant	NN^<NP> 1
pollutants	NNS^<NP> 1
polluted	VBN^<VP> 1
pollution	NN^<NP> 12
polo	NN^<UCP> 1
polygons	NNS^<NP> 1
polytheism	NN^<NP> 1
pool	NN^<NP> 1
poor	JJ^<NP> 7	JJ^<PRN> 1
pop	NN^<NP> 2	JJ^<NP> 1
popular	JJ^<ADJP> 11	JJ^<NP> 6
popularity	NN^<NP> 4
popularize	VB^<VP> 1
popularized	VBN^<VP> 1
populated	VBN^<NP> 1
population	NN^<NP> 15
populous	JJ^<ADJP> 1
port	NN^<NP> 1
portal	NN^<NP> 1
portion	NN^<NP> 2
portions	NNS^<NP> 1
portrait	NN^<NP> 1
portrayal	NN^<NP> 1
portrayed	VBD^<VP> 1	VBN^<VP> 1
ports	NNS^<NP> 1
pose	VBP^<VP> 1
posed	VBN^<VP> 2
posited	VBD^<VP> 1
position	NN^<NP> 10
positive	JJ^<ADJP> 2	JJ^<NP> 2
positively	RB^<ADVP> 2
possess	VB^<VP> 1
possessed	VBD^<VP> 1
possession	NN^<NP> 9
possessions	NNS^<NP> 3
possibilities	NNS^<NP> 1
possibility	NN^<NP> 2
possible	JJ^<ADJP> 23	JJ^<NP> 4	JJ^<S> 1
possibly	RB^<NP> 2	RB^<ADVP,alone> 1
post	NN^<NP> 6	FW^<ADJP> 1	IN^<PP,VP> 1	JJ^<NP> 1
post-modern	JJ^<NP> 1
post-season	JJ^<ADVP> 1
postacetabular	JJ^<NP> 1
postage	NN^<NP> 1
postdigital	JJ^<NP> 2
postdoctoral	JJ^<NP> 1
posted	VBD^<VP> 3	VBN^<VP> 1
poster	NN^<NP> 3
posterior	JJ^<NP> 2
posters	NNS^<NP> 1
posthumously	RB^<ADVP,alone> 1
posting	NN^<NP> 1
postponed	VBN^<VP> 1
posts	NNS^<NP> 3
postseason	NN^<NP> 1
postural	JJ^<NP> 4	JJ^<ADJP> 2
posture	NN^<NP> 4
postures	NNS^<NP> 1
pot	NN^<NP> 1
potential	JJ^<NP> 6	NN^<NP> 6
potentially	RB^<ADJP> 1
pounds	NNS^<NP> 1
pour	FW^<VP> 1
poured	VBN^<VP> 1
pouring	VBG^<VP> 2
power	NN^<NP> 15
powerful	JJ^<ADJP> 1	JJ^<NP> 1
practical	JJ^<ADJP> 2	JJ^<NP> 2
practically	RB^<ADJP> 1	RB^<ADVP,alone> 1
practice	NN^<NP> 5
practiced	VBD^<VP> 1
practices	NNS^<NP> 2
practised	VBN^<VP> 1
practitioners	NNS^<NP> 1
pragmatic	JJ^<NP> 3
pragmatics	NN^<NP> 1
praise	NN^<NP> 3
prayer	NN^<NP> 3
pre-existing	VBG^<NP> 1
pre-organised	VBN^<VP> 1
preach	VB^<VP> 1
preached	VBD^<VP> 1
precedent	NN^<NP> 2
precipitation	NN^<NP> 1
precise	JJ^<NP> 7
predators	NNS^<NP> 1
predatory	JJ^<NP> 5
predecessors	NNS^<NP> 2
predicated	VBN^<VP> 1
predict	VB^<VP> 1
predicted	VBN^<VP> 2	VBD^<VP> 1
prediction	NN^<NP> 1
prefer	VB^<VP> 1
preferable	JJ^<ADJP> 1
preference	NN^<NP> 2
prejudices	NNS^<NP> 1
preliminary	JJ^<NP> 1
premier	JJ^<NP> 1
premise	NN^<NP> 1
premised	VBN^<VP> 1
preparation	NN^<VP> 1
prepare	VB^<VP> 2
prepared	VBN^<VP> 1
preparing	VBG^<VP> 1
prequel	NN^<NP> 1
preschool	NN^<NP> 1
presence	NN^<NP> 3
present	VBP^<VP> 5	JJ^<NP> 2	JJ^<VP> 2	NN^<ADJP> 2	JJ^<ADJP> 1	NN^<NP> 1	VB^<VP> 1
presented	VBN^<VP> 1
presenter	NN^<NP> 1
presenting	VBG^<VP> 1
presents	VBZ^<VP> 1
preservation	NN^<NP> 2
preservatives	NNS^<NP> 1
preserved	VBN^<VP> 7	VBN^<ADJP> 1
preserving	VBG^<VP> 1
president	NN^<NP> 4
press	NN^<NP> 2	VBP^<VP> 1
pressure	NN^<NP> 11
pressures	NNS^<NP> 2
prestige	NN^<NP> 2
prestigious	JJ^<ADJP> 1	JJ^<NP> 1
presume	VBP^<VP> 1
presumed	VBN^<VP> 2
pretense	NN^<NP> 2
pretext	NN^<NP> 1
pretty	RB^<ADJP> 4	JJ^<ADJP> 2	RB^<ADVP> 2
prevailing	VBG^<NP> 3
prevalence	NN^<NP> 1
prevalent	JJ^<ADJP> 1
prevent	VB^<VP> 2
preventing	VBG^<VP> 1
prevents	VBZ^<VP> 1
previous	JJ^<NP> 9
previously	RB^<ADJP> 2
price	NN^<NP> 1
priced	VBN^<VP> 1
prices	NNS^<NP> 1
pricy	JJ^<NP> 1
pride	NN^<NP> 1
priest	NN^<NP> 2
primarily	RB^<ADVP,alone> 6	RB^<ADJP> 2
primary	JJ^<NP> 7	NN^<NP> 1
prime	JJ^<NP> 2
primitive	JJ^<NP> 2
principal	JJ^<NP> 1
principle	NN^<NP> 3
principles	NNS^<NP> 3
print	NN^<NP> 3
printed	VBN^<VP> 2
prints	NNS^<NP> 3
prior	RB^<ADVP> 2
priorities	NNS^<NP> 1
priority	NN^<NP> 3
prison	NN^<NP> 2
prisoner	NN^<ADJP> 1	NN^<NP> 1
privacy	NN^<NP> 1
private	JJ^<NP> 9	JJ^<ADJP> 2
privately	RB^<ADVP,alone> 2
privileges	NNS^<NP> 1
prize	NN^<NP> 1
pro	FW^<NP> 1
pro-Beijing	JJ^<NP> 7	NNP^<NP> 1	NNS^<NP> 1
pro-establishment	JJ^<NP> 1
probability	NN^<NP> 3
probably	RB^<ADVP,alone> 12	RB^<ADVP> 3	RB^<ADJP> 1	RB^<QP> 1
problem	NN^<NP> 19
problems	NNS^<NP> 10
procedure	NN^<NP> 2
procedures	NNS^<NP> 5
proceed	VB^<VP> 2
proceeded	VBD^<VP> 1
proceeding	NN^<NP> 1	VBG^<VP> 1
proceeds	NNS^<NP> 2
process	NN^<NP> 43
processes	NNS^<NP> 5
processing	NN^<NP> 6	VBG^<NP> 1
proclaimed	VBN^<VP> 1
produce	VB^<VP> 9	VBP^<VP> 1
produced	VBN^<VP> 4	VBD^<VP> 3
producer	NN^<NP> 3
produces	VBZ^<VP> 3
producing	VBG^<VP> 1
product	NN^<NP> 1
production	NN^<NP> 8
productivity	NN^<NP> 3
products	NNS^<NP> 7
profession	NN^<NP> 2
professional	JJ^<NP> 7
professionalized	VBN^<VP> 1
professionally	RB^<ADVP,alone> 2
professionals	NNS^<NP> 2
professor	NN^<NP> 6
professors	NNS^<NP> 1
profile	NN^<NP> 1
profiles	NNS^<NP> 1
profit	NN^<NP> 2	VB^<VP> 1
profitable	JJ^<ADJP> 1
profits	NNS^<NP> 1
profound	JJ^<NP> 1
profundity	NN^<NP> 1
program	NN^<NP> 4
programmer	NN^<NP> 1
programming	NN^<NP> 2
progress	NN^<NP> 2	VB^<VP> 1
project	NN^<NP> 19
projections	NNS^<NP> 1
projects	NNS^<NP> 4
prolific	JJ^<ADJP> 2
prolonged	VBN^<ADJP> 1
prominence	NN^<NP> 2
prominent	JJ^<NP> 5	JJ^<ADJP> 1
promise	NN^<NP> 1
promised	VBN^<VP> 1
promising	JJ^<NP> 1	VBG^<VP> 1
promote	VBP^<VP> 2	VB^<VP> 1
promoted	VBN^<VP> 3	VBD^<VP> 1
promoting	VBG^<VP> 5
promotion	NN^<NP> 1
promotional	JJ^<NP> 2
prompted	VBN^<VP> 2
prompting	VBG^<VP> 1
promulgate	VB^<VP> 1
pronoun	NN^<NP> 1
pronounced	VBN^<VP> 3	JJ^<ADJP> 1	VBN^<ADJP> 1
pronunciation	NN^<NP> 3
proof	NN^<NP> 2
propaganda	NN^<NP> 5
proper	JJ^<NP> 8
properly	RB^<ADVP,alone> 2
properties	NNS^<NP> 2	NNS^<NX> 1
property	NN^<NP> 56
proponent	NN^<NP> 1
proponents	NNS^<NP> 2
proposals	NNS^<NP> 2
propose	VBP^<VP> 3	VB^<VP> 1
proposed	VBN^<VP> 6	VBD^<VP> 3	VBN^<NP> 1
proposing	VBG^<VP> 3	VBG^<NP> 1
proprietary	JJ^<NP> 1
props	NNS^<NP> 1
pros	NNS^<NP> 1
prospective	JJ^<NP> 2
prosperous	JJ^<NP> 5
protect	VB^<VP> 8	VBP^<VP> 1
protected	VBN^<NP> 5	VBN^<VP> 3	VBN^<ADJP> 2
protecting	VBG^<VP> 1
protection	NN^<NP> 5
protections	NNS^<NP> 1
proteins	NNS^<NP> 1
protesting	VBG^<VP> 1
protests	NNS^<NP> 2
protégé	NN^<NP> 2
proud	JJ^<NP> 1
prove	VB^<VP> 2
provide	VB^<VP> 11	VBP^<VP> 6
provided	VBN^<VP> 8	VBD^<VP> 1
provides	VBZ^<VP> 14
providing	VBG^<VP> 5
province	NN^<NP> 2
provincial	JJ^<NP> 1
proving	VBG^<VP> 1
provocation	NN^<NP> 4
provoke	VB^<VP> 1
provoked	VBD^<VP> 1
prowess	NN^<NP> 1
proximity	NN^<NP> 1
proxy	NN^<NP> 2
pseudonym	NN^<NP> 2
psu	NN^<NP> 1
psychoanalysis	NN^<NP> 1
psychological	JJ^<NP> 1
psychologist	NN^<NP> 1
psychology	NN^<NP> 7
public	JJ^<NP> 41	NN^<NP> 5	JJ^<ADJP> 2	JJ^<NX> 1
publication	NN^<NP> 6
publications	NNS^<NP> 4
publicity	NN^<NP> 1
publicized	VBN^<ADJP> 1
publish	VB^<VP> 3
published	VBN^<VP> 14	VBN^<NP> 7	VBD^<VP> 4
publisher	NN^<NP> 1
publishers	NNS^<NP> 3
publishing	NN^<NP> 1	VBG^<VP> 1
pucker	NN^<NP> 1
pulled	VBD^<VP> 1	VBN^<VP> 1
pun	NN^<NP> 1
punch	VBP^<VP> 1
puncturing	VBG^<VP> 1
punishment	NN^<NP> 2
punitive	JJ^<NP> 1
puns	NNS^<NP> 1
pupil	NN^<NP> 1
pupils	NNS^<NP> 1
puppet	NN^<NP> 3
puppets	NNS^<NP> 2
purchase	VB^<VP> 1
purchased	VBN^<VP> 3
pure	JJ^<ADJP> 1
purely	RB^<ADJP> 1
purported	VBN^<NP> 1
purpose	NN^<NP> 7	NN^<ADJP> 3
purposes	NNS^<NP> 5
pursue	VB^<VP> 3
purveyed	VBN^<VP> 1
pushed	VBN^<VP> 1
put	VB^<VP> 7	VBN^<VP> 5	VBD^<VP> 3
puts	VBZ^<VP> 2
putting	VBG^<VP> 6
quadrant	NN^<NP> 2
qualifications	NNS^<NP> 1
qualified	VBN^<ADJP> 1
qualitative	JJ^<NP> 2	JJ^<ADJP> 1
quality	NN^<NP> 12	NN^<ADJP> 3	JJ^<ADJP> 2
quantifying	VBG^<VP> 1
quantitative	JJ^<ADJP> 1	JJ^<NP> 1
quantity	NN^<NP> 3
quarter	NN^<NP> 3	NN^<QP> 1
quasi	JJ^<NP> 2
quest	NN^<NP> 1
question	NN^<NP> 22
questionable	JJ^<NP> 1
questioned	VBD^<VP> 1
questioning	VBG^<VP> 1
questionnaire	NN^<NP> 4
questionnaires	NNS^<NP> 2
questions	NNS^<NP> 18
queue	NN^<NP> 2
queues	NNS^<NP> 1
quick	RB^<ADVP,alone> 1
quicker	JJR^<ADJP> 2
quickest	JJS^<NP> 1
quickly	RB^<ADVP,alone> 7	RB^<ADVP> 5
quid	FW^<NP> 1
quiet	JJ^<ADJP> 1	JJ^<NP> 1
quit	VB^<VP> 1
quite	RB^<ADJP> 10	PDT^<NP> 6	RB^<ADVP> 2	RB^<ADVP,alone> 1	RB^<NP> 1
quo	FW^<NP> 1
quote	NN^<NP> 2	NN^<VP> 1
quoted	VBD^<VP> 2	VBN^<VP> 1
quotes	NNS^<NP> 1
quoting	VBG^<VP> 1
race	NN^<NP> 2
racial	JJ^<ADJP> 1
radiation	NN^<NP> 1
radiative	JJ^<ADJP> 1
radio	NN^<NP> 3
radiometer	NN^<NP> 2
radiometry	NN^<NP> 1
radius	NN^<NP> 2
raffles	NNS^<NP> 1
ragamuffin	NN^<NP> 1
ragga	NN^<NP> 1
raided	VBN^<VP> 1
rail	NN^<NP> 2
railroad	NN^<NP> 1
rails	NNS^<UCP> 1
rain	NN^<NP> 2
rains	NNS^<NP> 1
raise	VBP^<VP> 1
raised	VBD^<VP> 2	VBN^<VP> 1
raising	VBG^<VP> 1
rakau	NN^<NP> 1
ramifications	NNS^<NP> 1
rampart	NN^<NP> 1
ran	VBD^<VP> 3
random	JJ^<NP> 1
range	NN^<NP> 4	VBP^<VP> 1
ranged	JJ^<ADJP> 1
ranges	NNS^<NP> 1
ranging	VBG^<VP> 1
rank	NN^<NP> 3	VB^<VP> 1
ranked	VBN^<VP> 2
ranking	JJ^<ADJP> 1
rankings	NNS^<NP> 1
ranks	VBZ^<VP> 3	NNS^<NP> 1
rap	NN^<NP> 1
rapid	JJ^<NP> 3
rapidly	RB^<ADVP,alone> 3	RB^<ADJP> 2
rare	JJ^<ADJP> 6	JJ^<NP> 1
rarely	RB^<ADVP,alone> 1
rate	NN^<NP> 3	NN^<ADJP> 1
rated	VBN^<VP> 1
rates	NNS^<NP> 3	VBZ^<VP> 1
rather	RB^<CONJP> 6	RB^<PP> 4	RB^<ADJP> 1	RB^<ADVP,alone> 1
ratings	NNS^<NP> 1
rationale	NN^<NP> 1
rationally	RB^<ADVP,alone> 1
raw	JJ^<NX> 1
rays	NNS^<NP> 1
re-elected	VBN^<VP> 4
re-embarking	VBG^<VP> 1
re-enactments	NNS^<NP> 1
re-record	VB^<VP> 1
reach	VB^<VP> 5	VBN^<VP> 1	VBP^<VP> 1
reached	VBN^<VP> 1
reaches	NNS^<NP> 1
reacted	VBD^<VP> 1	VBN^<VP> 1
reaction	NN^<NP> 4
reactionary	JJ^<ADJP> 1
reactions	NNS^<NP> 4
read	VBP^<VP> 3	VBD^<VP> 2	VBN^<VP> 1	VB^<VP> 1
reader	NN^<NP> 2
readers	NNS^<NP> 10
readership	NN^<NP> 1
reading	VBG^<VP> 5	NN^<NP> 4
readings	NNS^<NP> 2
reads	VBZ^<VP> 1
ready	JJ^<ADJP> 4
reaffirm	VBP^<VP> 1	VB^<VP> 1
reaffirms	VBZ^<VP> 1
real	JJ^<NP> 12	JJ^<ADJP> 3
realised	VBD^<VP> 1
realist	NN^<NP> 1
realistic	JJ^<ADJP> 2
reality	NN^<NP> 2
realize	VB^<VP> 4	VBP^<VP> 2
really	RB^<ADVP,alone> 21	RB^<ADJP> 8	RB^<ADVP> 2	RB^<FRAG> 1
rear	JJ^<NX> 1
rearing	NN^<NP> 1
reason	NN^<NP> 8
reasonable	JJ^<ADJP> 2	JJ^<NP> 2
reasonably	RB^<ADJP> 2	RB^<ADVP,alone> 2
reasoned	VBD^<ADJP> 1	VBD^<VP> 1
reasons	NNS^<NP> 8
reassignment	NN^<NP> 1
rebelling	VBG^<NP> 2
rebels	NNS^<NP> 1
rebirth	NN^<NP> 1
reborn	JJ^<VP> 1
rebuild	VB^<VP> 1
rebuilt	VBD^<VP> 1
rebuttal	NN^<NP> 2
recall	VB^<VP> 1
recalled	VBD^<VP> 2
receipt	NN^<NP> 1
receive	VB^<VP> 4	VBP^<VP> 1
received	VBD^<VP> 14	VBN^<VP> 5
receives	VBZ^<VP> 1
receiving	VBG^<VP> 4
recent	JJ^<NP> 11	JJ^<ADJP> 2
recently	RB^<ADVP,alone> 8	RB^<ADJP> 3	RB^<ADVP> 3
receptive	JJ^<ADJP> 1
recipient	NN^<NP> 3
recipients	NNS^<NP> 3
reciprocate	VB^<VP> 1
recitation	NN^<NP> 1
recite	VB^<VP> 1
reckless	JJ^<NP> 1
reclaim	VB^<VP> 1
recognised	VBN^<VP> 1
recognising	VBG^<VP> 1
recognition	NN^<NP> 6
recognize	VB^<VP> 5	VBP^<VP> 1
recognized	VBN^<VP> 3	VBD^<VP> 1
recognizing	VBG^<VP> 1
recollected	VBN^<ADJP> 1
recommend	VBP^<VP> 1	VB^<VP> 1
recommendations	NNS^<NP> 1
recommended	VBD^<VP> 1	VBN^<ADJP> 1
recommending	VBG^<VP> 1
reconciliation	NN^<NP> 1
reconstruction	NN^<NP> 1
record	NN^<NP> 9	VB^<VP> 3	JJ^<NP> 1	NN^<ADJP> 1	VBP^<VP> 1
recording	VBG^<VP> 1
recordings	NNS^<NP> 3
recount	VB^<VP> 1
recovered	VBD^<VP> 2
recovering	VBG^<VP> 1
recovery	NN^<NP> 1
recreated	VBN^<VP> 2
recreating	VBG^<VP> 1
recreation	NN^<NP> 1
recreational	JJ^<NP> 1	JJ^<NX> 1
recruited	VBN^<VP> 1
recruitment	NN^<NP> 2
recurrent	JJ^<NP> 1
recurring	VBG^<NP> 2
recycling	VBG^<VP> 1
red	JJ^<NP> 4	JJ^<ADJP> 1
redesigning	VBG^<VP> 3
reduce	VB^<VP> 1
reduced	VBD^<VP> 3	VBN^<VP> 2
reduces	VBZ^<VP> 3
reducing	VBG^<VP> 2
reduction	NN^<NP> 4
reefs	NNS^<NP> 2
referee	NN^<NP> 2
reference	NN^<NP> 1
references	NNS^<NP> 2
referencing	VBG^<VP> 1
referendum	NN^<NP> 2
referendums	NNS^<NP> 2
referred	VBN^<VP> 2
refers	VBZ^<VP> 2
refinement	NN^<NP> 1
refining	VBG^<VP> 1
reflect	VB^<VP> 3	VBP^<VP> 1
reflected	VBN^<VP> 3
reflection	NN^<NP> 4
reflects	VBZ^<VP> 3
reform	NN^<NP> 1
reforms	NNS^<NP> 1
refreshment	NN^<NP> 1
refrigerators	NNS^<NP> 1
refuge	NN^<NP> 1
refugee	NN^<NP> 2
refugees	NNS^<NP> 3
refusals	NNS^<NP> 1
refused	VBD^<VP> 2	VBN^<VP> 1
refusing	VBG^<VP> 1
regard	NN^<NP> 4	VB^<VP> 1
regarded	VBN^<VP> 1
regarding	VBG^<VP> 2
regardless	RB^<ADVP> 1
regimes	NNS^<NP> 2
region	NN^<NP> 14
regional	JJ^<NP> 4	JJ^<ADJP> 1
regionally	RB^<ADVP> 1
regions	NNS^<NP> 1
registered	VBN^<VP> 1
registering	VBG^<VP> 1
regress	NN^<NP> 1
regular	JJ^<NP> 7	JJ^<ADJP> 1
regularly	RB^<ADVP,alone> 4
regulation	NN^<NP> 2
regulations	NNS^<NP> 1
reigned	VBD^<VP> 1
reinforces	VBZ^<VP> 1
reinforcing	VBG^<ADJP> 1
reinterred	VBN^<VP> 1
reject	VB^<VP> 3
rejected	VBN^<VP> 1
rejection	NN^<NP> 2
rejects	VBZ^<VP> 1
relate	VB^<VP> 1
related	JJ^<ADJP> 4	JJ^<NP> 3	JJ^<VP> 3
relatedness	NN^<NP> 1
relates	VBZ^<VP> 1
relating	VBG^<VP> 2
relation	NN^<NP> 2
relations	NNS^<NP> 4
relationship	NN^<NP> 12
relationships	NNS^<NP> 5
relative	JJ^<NP> 5	RB^<ADVP> 1
relatively	RB^<ADJP> 8	RB^<NP> 1
relatives	NNS^<NP> 3
relaxed	VBN^<NX> 1
release	VBP^<VP> 2	NN^<NP> 1	VB^<VP> 1
released	VBN^<VP> 4	VBD^<VP> 2	VBN^<ADJP> 1
relevance	NN^<NP> 2	NN^<NX> 1
relevant	JJ^<ADJP> 3	JJ^<NP> 2
reliability	NN^<NP> 3
reliable	JJ^<ADJP> 5	JJ^<WHADJP> 1
relief	NN^<NP> 1
relies	VBZ^<VP> 1
relieved	VBD^<VP> 1
religion	NN^<NP> 5
religions	NNS^<NP> 3
religious	JJ^<NP> 11	JJ^<ADJP> 1
relocate	VB^<VP> 1
rely	VBP^<VP> 3	VB^<VP> 1
remain	VB^<VP> 2
remainder	NN^<NP> 3
remained	VBD^<VP> 5
remaining	VBG^<NP> 1
remains	VBZ^<VP> 5	NNS^<NP> 2
remarkable	JJ^<ADJP> 2	JJ^<NP> 1
remarkably	RB^<ADJP> 3
remarked	VBD^<VP> 1
remarks	NNS^<NP> 2
remember	VB^<VP> 7	VBP^<VP> 4
remembered	VBN^<VP> 1
remilitarization	NN^<NP> 1
remind	VB^<VP> 2
reminder	NN^<NP> 3
remnants	NNS^<NP> 1
remodel	NN^<NP> 1
remodelling	NN^<NP> 1
remodels	NNS^<NP> 1
remote	JJ^<NP> 4
remotely	RB^<ADJP> 1
removal	NN^<NP> 1
remove	VB^<VP> 2
removed	VBN^<VP> 2
renamed	VBN^<VP> 1
render	VB^<VP> 1
rendering	NN^<NP> 1
renew	VBP^<VP> 1
renovated	VBN^<ADJP> 1
renowned	JJ^<ADJP> 1	VBN^<ADJP> 1
rent	NN^<NP> 2	VB^<VP> 2
rental	JJ^<NP> 2	NN^<NP> 2	NN^<NX> 1
renting	VBG^<VP> 1
rents	NNS^<NP> 1
reorganization	NN^<NP> 1
repair	NN^<NP> 9
reparcelling	NN^<NP> 1	VBG^<NP> 1
repeat	VB^<VP> 2
repeated	VBN^<ADJP> 2	VBD^<VP> 1
repeating	VBG^<NP> 1
repetition	NN^<NP> 5
replace	VB^<VP> 2
replaced	VBN^<VP> 4	VBD^<VP> 1
replete	JJ^<ADJP> 1
replicate	VB^<VP> 1
replication	NN^<NP> 26	NN^<ADJP> 1
replications	NNS^<NP> 1	NNS^<PRN> 1
report	NN^<NP> 3	VBP^<VP> 1
reported	VBD^<VP> 5	VBN^<VP> 2
reportedly	RB^<ADVP,alone> 3
reporter	NN^<NP> 1
reporters	NNS^<NP> 1
reporting	VBG^<NP> 1	VBG^<VP> 1
reports	NNS^<NP> 1	VBZ^<NP> 1
repositioning	VBG^<VP> 1
repository	NN^<NP> 1
reposted	VBN^<VP> 1
represent	VBP^<VP> 3	VB^<VP> 2
representation	NN^<NP> 3
representations	NNS^<NP> 1
representative	JJ^<ADJP> 2	NN^<NP> 1
representatives	NNS^<NP> 1
represented	VBN^<VP> 1
represents	VBZ^<VP> 4
reprimand	NN^<NP> 1
reprimands	NNS^<NP> 1
reprinted	VBN^<VP> 1
reproduce	VBP^<VP> 2	VB^<VP> 1
reproduced	VBN^<VP> 1
reproducibility	NN^<NP> 3
reproducing	VBG^<VP> 1
reproduction	NN^<NP> 2
repugnant	JJ^<ADJP> 1
repurposed	VBN^<VP> 1
reputation	NN^<NP> 3
reputations	NNS^<NP> 1
request	NN^<NP> 5
requested	VBN^<VP> 2	VBD^<VP> 1
requesting	VBG^<VP> 1
requests	NNS^<NP> 2
require	VB^<VP> 5	VBP^<VP> 1
required	VBN^<VP> 11	VBD^<VP> 3
requirements	NNS^<NP> 1
requires	VBZ^<VP> 6
rescinded	VBD^<VP> 1	VBN^<VP> 1
rescue	NN^<NP> 1
rescued	VBN^<VP> 3	VBD^<VP> 1	VBN^<NP> 1
research	NN^<NP> 44
researchers	NNS^<NP> 6
researching	VBG^<VP> 1
resembled	VBD^<VP> 1
resembles	VBZ^<VP> 2
reserve	NN^<NP> 1	VB^<VP> 1
reserved	VBN^<VP> 1
reservoirs	NNS^<NP> 1
reside	VBP^<VP> 1
resided	VBD^<VP> 1
residence	NN^<NP> 1
residences	NNS^<NP> 1
resident	JJ^<NP> 1	NN^<NP> 1
residential	JJ^<NP> 8	JJ^<ADJP> 1
residents	NNS^<NP> 3	NNS^<NX> 1
resides	VBZ^<VP> 1
resignation	NN^<NP> 1
resigned	VBD^<VP> 2
resilience	NN^<NP> 1
resistance	NN^<NP> 1
resolution	NN^<NP> 2
resolving	VBG^<VP> 1
resort	NN^<NP> 1
resource	NN^<NP> 3
resources	NNS^<NP> 5
respect	NN^<NP> 10	VB^<VP> 2
respected	VBN^<VP> 1
respectful	JJ^<X> 1
respectfully	RB^<ADVP,alone> 1
respectively	RB^<ADVP,alone> 5
respects	NNS^<NP> 1
respond	VB^<VP> 2	VBP^<VP> 1
responded	VBD^<VP> 4
responding	VBG^<VP> 1
response	NN^<NP> 13
responses	NNS^<NP> 4
responsibility	NN^<NP> 2
responsible	JJ^<ADJP> 3
rest	NN^<NP> 8	VB^<VP> 1
restaurant	NN^<NP> 2
restaurants	NNS^<NP> 8
restaurateur	NN^<NP> 1
restocked	VBN^<VP> 1
restoration	NN^<NP> 1
restrict	VB^<VP> 1
restricted	JJ^<NP> 1
restricting	VBG^<VP> 1
restrictions	NNS^<NP> 2
restrictive	JJ^<NP> 1
result	NN^<NP> 18	VB^<VP> 4
resulted	VBD^<VP> 3	VBN^<VP> 1
resulting	VBG^<NP> 1	VBG^<VP> 1
results	NNS^<NP> 17	VBZ^<VP> 2	NNS^<VP> 1
retail	NN^<NP> 3	JJ^<NP> 1
retailers	NNS^<NP> 1
retaliated	VBD^<VP> 1
retention	NN^<NP> 3
retired	VBD^<VP> 3
retirement	NN^<NP> 1
retraction	NN^<NP> 4
retreat	NN^<NP> 2	VB^<VP> 1
retrieval	NN^<NP> 3
retrieve	VB^<VP> 1
retroactive	JJ^<ADJP> 1
retrospect	NN^<NP> 1
return	NN^<NP> 12	VB^<VP> 5
returned	VBD^<VP> 13	VBN^<VP> 4	VBN^<NP> 1
reunify	VB^<VP> 1
reuse	NN^<NP> 1
reused	VBN^<VP> 1
reve-	UH^<VP> 1
reveal	VB^<VP> 2
revealed	VBD^<VP> 2	VBN^<VP> 2
reveals	VBZ^<VP> 2
revenue	NN^<NP> 2
reverse	VB^<VP> 1
review	NN^<NP> 8
reviewed	VBN^<ADJP> 2	VBD^<VP> 1
reviews	NNS^<NP> 4	VBZ^<VP> 1
revisit	VBP^<VP> 1	VB^<VP> 1
revitalization	NN^<NP> 1
revival	NN^<NP> 4
revolution	NN^<NP> 4
revolutionizing	VBG^<VP> 1
revolves	VBZ^<VP> 1
reward	NN^<NP> 1
rewards	NNS^<NP> 1
rhetorical	JJ^<ADJP> 1
rice	NN^<NP> 1
rich	JJ^<ADJP> 4	JJ^<NP> 2
riches	NNS^<NP> 1	NN^<NP> 1
richest	JJS^<NP> 1
ride	NN^<NP> 1
rider	NN^<NP> 1
riders	NNS^<NP> 1
rides	NNS^<NP> 1
ridiculous	JJ^<ADJP> 1
right	NN^<NP> 23	JJ^<ADJP> 5	RB^<ADVP> 5	JJ^<INTJ> 3	JJ^<NP> 2	NN^<ADVP> 2	RB^<ADVP,alone> 2	JJ^<ADVP> 1	RB^<ADJP,alone> 1
rightfully	RB^<ADVP,alone> 1
rightly	RB^<ADVP,alone> 1
rights	NNS^<NP> 14
rigid	JJ^<NP> 1
rigor	NN^<NP> 1
rigorous	JJ^<NP> 1
ring	NN^<NP> 1
riots	NNS^<NP> 1
ripe	JJ^<ADJP> 1
rise	NN^<NP> 3	VB^<VP> 3	VBP^<VP> 1
rises	VBZ^<VP> 1
rising	VBG^<NP> 3	NN^<NP> 1
risk	NN^<NP> 2
rites	NNS^<NP> 1
rival	NN^<NP> 1
river	NN^<NP> 3
rnb	NN^<NP> 1
road	NN^<NP> 2
roads	NNS^<NP> 3
roadshows	NNS^<NP> 1
roadway	NN^<NP> 1
roadways	NNS^<NP> 1
roam	VB^<VP> 1
rob	VB^<VP> 2
robot	NN^<NP> 5
robotics	NN^<NP> 3
robots	NNS^<NP> 4
robust	JJ^<ADJP> 2
rock	NN^<ADJP> 1
rocket	NN^<NP> 1
rocks	NNS^<NP> 2
rocky	JJ^<NP> 1
role	NN^<NP> 29
roles	NNS^<NP> 7
roll	NN^<NP> 2
rolled	VBD^<VP> 2
rolling	JJ^<ADJP> 1	JJ^<NP> 1
romance	NN^<NP> 2
romantic	JJ^<NP> 6
room	NN^<NP> 18
rooms	NNS^<NP> 6
rope	NN^<NP> 1
rose	VBD^<VP> 3
rosters	NNS^<NP> 1
rotating	VBG^<NP> 1
rotation	NN^<NP> 1
rough	JJ^<NP> 2
roughened	VBN^<ADJP> 2
roughly	RB^<QP> 4	RB^<NP> 1
roughness	NN^<NP> 2	NN^<NX> 1
round	NN^<NP> 2	JJ^<ADJP> 1	JJ^<NP> 1	RB^<ADVP,alone> 1
rounds	NNS^<NP> 3
route	NN^<NP> 6	VB^<VP> 2
routed	VBD^<VP> 1
routes	NNS^<NP> 10
royal	JJ^<NP> 3
royalist	JJ^<NP> 1
rubber	NN^<NP> 1
rule	NN^<ADJP> 1	NN^<NP> 1
ruled	VBN^<VP> 3
rules	NNS^<NP> 12	NNS^<NX> 1	VBZ^<VP> 1
ruling	NN^<NP> 2
rum	NN^<NP> 2
rums	NNS^<NP> 1
run	VB^<VP> 6	VBP^<VP> 5	NN^<NP> 2	VBN^<VP> 2	NN^<ADJP> 1
runner	NN^<NP> 1
running	VBG^<VP> 4	VBG^<ADJP> 1	VBG^<NP> 1
runs	VBZ^<VP> 5	NNS^<NP> 3
runway	NN^<NP> 1
rush	NN^<NP> 3
rushed	VBD^<VP> 1
rust	JJ^<NP> 1
s	POS^<NP> 3	VBZ^<VP> 2	NN^<NP> 1
s-	UH^<VP> 1
s.hernandez@udc.es	NNP^<NP> 1
s/he	PRP^<NP> 1
saccades	NNS^<NP> 2
sacramental	JJ^<NP> 1
sacred	JJ^<NP> 2
sacrifice	VBP^<VP> 2
sacrifices	NNS^<NP> 2
sad	JJ^<ADJP> 1
sadistically	RB^<ADVP> 1
sadly	RB^<ADJP> 1
safe	JJ^<NP> 3	JJ^<ADJP> 2	JJ^<ADVP> 1
safeguards	NNS^<NP> 1
safely	RB^<ADVP> 1
safer	JJR^<NP> 1
safety	NN^<NP> 2
sage	JJ^<NP> 1
sagotra	FW^<NP> 1
said	VBD^<VP> 63	VBN^<VP> 9	JJ^<NP> 1
sails	NNS^<NP> 1
saint	NN^<NP> 1
sales	NNS^<NP> 1
salesman	NN^<NP> 1
salinity	NN^<NP> 5
salon	NN^<NP> 1
salons	NNS^<NX> 1
salsa	NN^<NP> 1
salute	VBP^<VP> 1
same	JJ^<NP> 36	JJ^<ADJP> 4
sample	NN^<NP> 12	VB^<VP> 1
samples	NNS^<NP> 11
sampling	VBG^<VP> 1
sand	NN^<NP> 1	NN^<NX> 1
sandals	NNS^<NP> 1
sank	VBD^<VP> 1
santorum	NN^<NP> 11
sat	VBD^<VP> 2
satellite	NN^<NP> 7
satire	NN^<NP> 1
satirical	JJ^<NP> 2
satisfied	VBN^<ADJP> 1
satisfy	VB^<VP> 1
save	VB^<VP> 2
saved	VBD^<VP> 1	VBN^<VP> 1
saw	VBD^<VP> 4
say	VB^<VP> 17	VBP^<VP> 8	UH^<ADVP> 1	UH^<INTJ> 1	VB^<NP> 1
saying	VBG^<VP> 4
says	VBZ^<VP> 12
scale	NN^<ADJP> 4	NN^<NP> 3
scaling	NN^<NP> 1
scan	NN^<NP> 1	VB^<VP> 1
scanned	VBN^<ADJP> 1
scanning	VBG^<VP> 2	NN^<NP> 1	VBG^<NP> 1
scant	JJ^<NP> 1
scapes	NNS^<NP> 1
scared	JJ^<ADJP> 1
scattered	JJ^<NP> 1
scenario	NN^<NP> 2
scenarios	NNS^<NP> 1
scene	NN^<NP> 4
scenery	NN^<NP> 3
scenes	NNS^<NP> 4
scenic	JJ^<ADJP> 1	JJ^<NP> 1
scenicly	RB^<ADJP> 1
schedule	NN^<NP> 1
scheduled	VBN^<VP> 2	VBN^<ADJP> 1	VBN^<NP> 1
schedules	NNS^<NP> 1
scheme	NN^<NP> 1
scholar	NN^<NP> 1
scholarly	JJ^<NP> 3
scholars	NNS^<NP> 2
scholarship	NN^<NP> 1
school	NN^<NP> 25
schoolboy	NN^<NP> 1
schoolchildren	NNS^<NP> 1
schooling	VBG^<NP> 1
schools	NNS^<NP> 15
sci	NN^<NP> 1	NN^<UCP> 1
science	NN^<NP> 22
scientific	JJ^<NP> 14
scientist	NN^<NP> 1
scientists	NNS^<NP> 4
scientology	NN^<NP> 2
scope	NN^<NP> 5
score	NN^<NP> 1
scoreboard	NN^<NP> 2
scored	VBD^<VP> 8	VBN^<VP> 1
scores	NNS^<NP> 1
scoring	NN^<NP> 2	VBG^<VP> 1
scrap	VB^<VP> 1
scratch	NN^<NP> 2
screen	NN^<NP> 6
screens	NNS^<NP> 1
screenwriter	NN^<NP> 2
scripted	VBN^<NP> 1
sea	NN^<NP> 25	NNP^<NP> 3	NN^<NX> 2
search	NN^<NP> 3	VB^<VP> 1
searches	NNS^<NP> 1
searching	VBG^<VP> 2
season	NN^<NP> 25
seasonally	RB^<ADVP,alone> 1
seasons	NNS^<NP> 2
seat	NN^<NP> 2
seated	VBN^<VP> 1
seats	NNS^<NP> 3
second	JJ^<NP> 24	JJ^<ADJP> 3	JJ^<NX> 2	NN^<NP> 2	RB^<ADVP,alone> 2	RB^<ADJP> 1
seconds	NNS^<NP> 1	NNS^<NX> 1
secret	JJ^<NP> 1	NN^<ADJP> 1
secretary	NN^<NP> 2
secretive	JJ^<ADJP> 1
section	NN^<NP> 7
sections	NNS^<NP> 2
sector	NN^<NP> 2
sectors	NNS^<NP> 2
secular	JJ^<NP> 1
secularist	NN^<NP> 2
securing	VBG^<VP> 1
security	NN^<NP> 11
see	VB^<VP> 31	VBP^<VP> 9
seeded	VBN^<VP> 1
seeing	VBG^<VP> 3
seek	VBP^<VP> 2	VB^<VP> 2
seekers	NNS^<NP> 4
seeking	VBG^<VP> 4
seem	VB^<VP> 3	VBP^<VP> 2
seemed	VBD^<VP> 3
seems	VBZ^<VP> 11
seen	VBN^<VP> 14
segment	NN^<NP> 1
segmented	VBN^<NP> 2
seized	VBN^<VP> 1
selected	VBN^<VP> 2	VBD^<VP> 1
selecting	VBG^<VP> 1
selection	NN^<NP> 3
selective	JJ^<NP> 2
selectiveness	NN^<NP> 1
self	NN^<ADJP> 3	NN^<VP> 3	NN^<NP> 2	NN^<FRAG> 1
selfie	NN^<NP> 2
sell	VB^<VP> 5
seller	NN^<NP> 1
selling	VBG^<VP> 2
semantic	JJ^<NP> 4	JJ^<ADJP> 2
semantics	NN^<NP> 6
semi-empirical	JJ^<ADJP> 1	JJ^<NP> 1
seminal	JJ^<NP> 1
senatorial	JJ^<NP> 1
senior	JJ^<NP> 1
sensation	NN^<NP> 1
sensational	JJ^<NP> 1
sense	NN^<NP> 8	NN^<ADJP> 1
senses	NNS^<NP> 2
sensing	NN^<NP> 4
sensitive	JJ^<NP> 2	JJ^<ADJP> 1
sensitivity	NN^<NP> 3
sensor	NN^<ADJP> 1
sent	VBN^<VP> 7	VBD^<VP> 2
sentence	NN^<NP> 8
sentences	NNS^<NP> 5
sentiment	NN^<NP> 1
separate	JJ^<ADJP> 1	JJ^<NP> 1	VB^<VP> 1
separated	VBD^<VP> 1
separately	RB^<ADVP,alone> 2
separation	NN^<NP> 1
sepulchres	NNS^<NP> 1
sequel	NN^<NP> 1
sequence	NN^<NP> 1
sequences	NNS^<NP> 2
sequential	JJ^<NP> 1
series	NN^<NP> 18
serious	JJ^<NP> 2	JJ^<ADJP> 1
seriously	RB^<ADVP> 2	RB^<ADJP> 1
serpentine	JJ^<NP> 1
serve	VBP^<VP> 3	VB^<VP> 2
served	VBD^<VP> 10	VBN^<VP> 7
serves	VBZ^<VP> 2
service	NN^<NP> 17	NN^<PP> 1
serviced	VBN^<VP> 1
services	NNS^<NP> 8
serving	VBG^<VP> 1
session	NN^<NP> 1
set	NN^<NP> 4	VBD^<VP> 4	VBN^<VP> 3	VB^<VP> 2
sets	NNS^<NP> 2	VBZ^<VP> 2
settled	VBD^<VP> 1	VBN^<ADJP> 1
settlement	NN^<NP> 4
settlers	NNS^<NP> 2
setup	NN^<NP> 2
setups	NNS^<NP> 1
seven	CD^<ADJP> 2	CD^<NP> 2	CD^<QP> 2
seventeen	CD^<NP> 1
seventy	CD^<NP> 1	CD^<QP> 1
several	JJ^<NP> 41	JJ^<QP> 1
severe	JJ^<NP> 2
severely	RB^<ADVP,alone> 1
sex	NN^<ADJP> 2	NN^<NP> 1
sexual	JJ^<NP> 2	JJ^<NX> 1
shafts	NNS^<NP> 1
shah	NNP^<NP> 1
shake	VB^<VP> 1
shaken	VBN^<VP> 1
shall	MD^<VP> 2
shallow	JJ^<NP> 2
shame	NN^<NP> 2
shape	NN^<NP> 3
shaped	VBN^<VP> 1
share	NN^<NP> 2	VBP^<VP> 2	VB^<VP> 2
shared	VBD^<VP> 2	VBN^<VP> 1
sharing	VBG^<VP> 1
she	PRP^<NP> 80	PRP^<SBAR> 1
shed	VBN^<VP> 1
shelf	NN^<ADJP> 1
shell	NN^<NP> 2
shells	NNS^<NP> 3
shelter	NN^<NP> 1
sheltered	VBN^<ADJP> 1
sheriff	NN^<NP> 1
shift	NN^<NP> 1
shifting	NN^<NP> 1
ship	NN^<NP> 8
shipped	VBD^<VP> 1
shipping	NN^<NP> 1
shirt	NN^<NP> 4
shirts	NNS^<NP> 6
shocked	VBN^<VP> 1
shoes	NNS^<NP> 5
shoot	VB^<VP> 1
shopping	NN^<NP> 3	VBG^<NP> 2
shops	NNS^<NP> 4	NNS^<NX> 2
shore	NN^<NP> 1
shores	NNS^<NP> 1
short	JJ^<NP> 13	JJ^<ADJP> 4
shorter	JJR^<ADJP> 1
shortly	RB^<ADVP,alone> 3	RB^<PP> 1
shorts	NNS^<NP> 5	NN^<NP> 1
shortstop	NN^<NX> 1
shot	NN^<NP> 2	VBN^<VP> 2
shots	NNS^<NP> 2
should	MD^<VP> 61	MD^<SQ> 6	MD^<SINV> 1
shoulders	NNS^<NP> 1
shout	VB^<VP> 1
show	VBP^<VP> 15	VB^<VP> 6	NN^<NP> 4	NN^<NX> 1
showdown	NN^<NP> 1
showed	VBD^<VP> 4
showgirl	NN^<NP> 1
showing	VBG^<VP> 5
shown	VBN^<VP> 13
shows	VBZ^<VP> 4	NNS^<NP> 2
shrouded	VBN^<VP> 1
shuffling	VBG^<VP> 1
shut	VBN^<VP> 1	VB^<VP> 1
sic	RB^<ADVP,alone> 1
sick	JJ^<ADJP> 1
sickly	JJ^<NP> 1
side	NN^<NP> 22
sides	NNS^<NP> 4
sidewalk	NN^<NP> 2
sidewalks	NNS^<NP> 2
siesta	NN^<NP> 1
sights	NNS^<NP> 2
sightseeing	NN^<NP> 1
sign	NN^<NP> 3	VB^<VP> 1
signaled	VBD^<VP> 1
signalling	NN^<NP> 1
signals	VBZ^<VP> 2
signatures	NNS^<NP> 1
signifcant	JJ^<ADJP> 1
significance	NN^<NP> 3
significant	JJ^<NP> 15	JJ^<ADJP> 2
significantly	RB^<ADVP,alone> 1
signing	VBG^<VP> 1
signs	NNS^<NP> 3
silence	NN^<NP> 1
silentia	FW^<NP> 1
silk	NN^<NP> 2
silver	JJ^<NP> 3	NN^<NP> 2	NN^<NX> 1
similar	JJ^<ADJP> 8	JJ^<NP> 5
similarities	NNS^<NP> 1
simple	JJ^<ADJP> 4	JJ^<NP> 4
simpler	JJR^<ADJP> 1
simplicity	NN^<NP> 1
simplified	VBN^<NP> 2
simply	RB^<ADVP,alone> 4	RB^<NP> 1
simul	FW^<NP> 1
simulate	VB^<VP> 1
simulates	VBZ^<VP> 1
simultaneously	RB^<ADVP,alone> 2
since	IN^<PP,VP> 9	IN^<SBAR,VP> 7	IN^<PP,NP> 4	IN^<SBAR,SBAR> 2	RB^<ADVP,alone> 2	IN^<ADVP,VP> 1	IN^<PP,S> 1	IN^<SBAR,S> 1	RB^<ADVP> 1
singer	NN^<NP> 2
single	JJ^<NP> 9	JJ^<ADJP> 1
sins	NNS^<NP> 1
sir	NN^<NP> 3
sirremático	FW^<NP> 1
sisal	NN^<NP> 2
sister	NN^<NP> 6	NN^<NX> 1
sit	VB^<NP> 2	VBP^<VP> 1
site	NN^<NP> 26	NN^<ADJP> 1	RB^<PP> 1
sites	NNS^<NP> 11
sitting	VBG^<VP> 1
situ	FW^<NP> 3	FW^<ADJP> 2
situated	VBN^<VP> 5
situation	NN^<NP> 9
situations	NNS^<NP> 1
six	CD^<QP> 9	CD^<NP> 5	CD^<ADJP> 1
sixteen	CD^<NP> 1	CD^<QP> 1
sixth	JJ^<NP> 1	RB^<ADJP> 1
sixties	NNS^<NP> 1
size	NN^<NP> 7
skeptical	JJ^<ADJP> 1
skilled	JJ^<ADJP> 1
skills	NNS^<NP> 4
skillsets	NNS^<NP> 1
skin	NN^<NP> 3
skip	VB^<VP> 1
skirmish	NN^<NP> 1
skirts	NNS^<NP> 3
sky	NN^<NP> 1
skyline	NN^<NP> 1	NN^<NX> 1
skytrain	NN^<NP> 1
slanted	JJ^<VP> 1
slavery	NN^<NP> 2
sleep	NN^<NP> 1	VB^<VP> 1
sleeping	NN^<NP> 1
sleepy	JJ^<ADJP> 1
sleeved	JJ^<NP> 1
sleeveless	JJ^<NP> 1
sleeves	NNS^<NP> 1
slice	NN^<NP> 1
slices	NNS^<NP> 3
slide	NN^<NP> 3
slides	NNS^<NP> 2
sliding	VBG^<NP> 2	VBG^<VP> 1
slight	JJ^<NP> 2
slightly	RB^<ADJP> 2	RB^<ADVP,alone> 1	RB^<ADVP> 1
slip	VBP^<VP> 1
slipping	VBG^<VP> 1
slope	NN^<ADJP> 1
slow	JJ^<ADJP> 3	JJ^<NP> 1	RB^<ADVP> 1
slowed	VBD^<VP> 1
slowly	RB^<ADVP> 1
smacked	VBD^<VP> 1
smakkecenter	NN^<NP> 1
small	JJ^<NP> 15	JJ^<ADJP> 12
smaller	JJR^<NP> 7	JJR^<ADJP> 1
smallest	JJS^<NP> 3
smash	VB^<VP> 1
smoke	NN^<NP> 3
smoking	NN^<NP> 3
smugglers	NNS^<NP> 1
snags	NNS^<NP> 1
snap	NN^<NP> 1
snappy	JJ^<ADJP> 1
snapshot	NN^<NP> 1
sneakers	NNS^<NP> 1
snippets	NNS^<NP> 1
snow	NN^<NP> 1
so	RB^<S> 22	RB^<ADVP,alone> 19	RB^<ADJP> 18	IN^<SBAR,VP> 13	RB^<ADVP> 12	RB^<SBAR> 3	IN^<SBAR,SBAR> 2	RB^<NP> 2	RB^<VP> 2	IN^<S,ROOT> 1	IN^<SBAR,S> 1
soak	VB^<VP> 1
soared	VBD^<VP> 1
social	JJ^<NP> 13	JJ^<ADJP> 3
socialize	VBP^<VP> 1
socially	RB^<ADJP> 1
societal	JJ^<ADJP> 1
societies	NNS^<NP> 1
society	NN^<NP> 17
sofas	NNS^<NP> 1
soft	JJ^<ADJP> 1
software	NN^<NP> 7
soil	NN^<NP> 2
solar	JJ^<NP> 3
sold	VBD^<VP> 1	VBN^<VP> 1
soldier	NN^<NP> 2
solely	RB^<ADVP,alone> 2
solid	JJ^<NP> 2
solitude	NN^<NP> 1
solo	RB^<ADVP,alone> 2
solution	NN^<NP> 6
solutions	NNS^<NP> 2
solve	VB^<VP> 2
solving	NN^<NP> 1	VBG^<VP> 1
sombre	JJ^<ADJP> 1
some	DT^<NP> 74	DT^<NP,alone> 12	RB^<QP> 3	NN^<NP> 1	RB^<NP,alone> 1
somebody	NN^<NP> 4
somehow	RB^<ADVP,alone> 2	RB^<ADVP> 1
someone	NN^<NP> 14
something	NN^<NP> 24
sometimes	RB^<ADVP,alone> 13
somewhat	RB^<ADJP> 1	RB^<ADVP> 1
somewhere	RB^<ADVP,alone> 3	RB^<NP,alone> 1
son	NN^<NP> 7	NN^<NX> 1
songwriter	NN^<NP> 1
sonnet	NN^<NP> 1
sonnets	NNS^<NP> 2
soon	RB^<ADVP,alone> 4	RB^<ADVP> 1
sooner	RBR^<ADVP> 1
sophomore	NN^<NP> 1
sorghum	NN^<NP> 1
sorry	JJ^<ADJP> 2
sort	NN^<NP> 5	NN^<ADVP> 3	NN^<WHNP> 1	VB^<VP> 1
sought	VBN^<VP> 1
soul	NN^<NP> 1
sound	NN^<NP> 6	JJ^<NP> 1	NN^<NX> 1	VB^<VP> 1
sounds	NNS^<NP> 3
source	NN^<NP> 13
sources	NNS^<NP> 6
south	NN^<NP> 7	RB^<ADVP> 6	NNP^<ADJP> 3	NN^<ADJP> 2	NN^<NX> 2	RB^<ADVP,alone> 2
southeast	JJ^<NP> 1	NN^<NP> 1	RB^<ADVP> 1
southern	JJ^<NP> 4
soybean	NN^<NP> 3
space	NN^<NP> 6	NN^<ADJP> 1
spacecraft	NN^<NP> 2
spaghetti	NN^<NP> 1
span	NN^<NP> 2
spanning	VBG^<S> 1	VBG^<VP> 1
spans	VBZ^<VP> 1
spared	VBN^<VP> 1
spark	NN^<NP> 1
spatial	JJ^<ADJP> 1
spawned	VBN^<VP> 1
speak	VB^<VP> 7	VBP^<VP> 1
speaker	NN^<NP> 5
speaking	VBG^<VP> 2	VBG^<ADJP> 1
speaks	VBZ^<VP> 2
special	JJ^<NP> 8	JJ^<ADJP> 4
specialty	NN^<NP> 1
species	NNS^<NP> 12	NN^<NP> 4
specific	JJ^<NP> 20	JJ^<ADJP> 6
specifically	RB^<ADVP,alone> 3	RB^<ADVP> 1
specimen	NN^<NP> 1
specimens	NNS^<NP> 4
spectacular	JJ^<NP> 7	JJ^<ADJP> 1
spectrophotometer	NN^<NP> 1
spectrum	NN^<NP> 1
speculated	VBN^<VP> 1
speculation	NN^<NP> 3
speed	NN^<NP> 8
speeds	NNS^<NP> 2
spend	VBP^<VP> 3	VB^<VP> 2
spending	VBG^<VP> 2
spent	VBD^<VP> 2
spinoff	NN^<NP> 1
spiral	JJ^<NP> 1
spirit	NN^<NP> 1
spirited	VBN^<ADJP> 1
spiritual	JJ^<NP> 2
spite	NN^<NP> 1
splendour	NN^<NP> 1
split	JJ^<VP> 1	VBD^<VP> 1	VBN^<VP> 1
spoilers	NNS^<NP> 1
spoke	VBD^<VP> 4
spoken	VBN^<NP> 5	VBN^<VP> 4
spokesman	NN^<NP> 1
sponsored	VBN^<VP> 1
spores	NNS^<NP> 2	NNS^<WHNP> 1
sport	NN^<NP> 2
sporting	VBG^<NP> 1
sports	NNS^<NP> 6
spot	NN^<NP> 2	VBP^<VP> 1
spotlight	VB^<VP> 1
spotted	VBN^<VP> 1
sprawled	VBD^<VP> 1
spread	VBD^<VP> 2	NN^<NP> 1	VBN^<VP> 1
square	NN^<NP> 7	NNP^<NP> 2	NN^<NX> 2	JJ^<ADJP> 1	JJ^<NP> 1
squares	NNS^<NP> 1
squashed	VBN^<NP> 1
stability	NN^<NP> 1
staccato	JJ^<NP> 1
stacks	NNS^<NP> 1
stadium	NN^<NP> 2
staff	NN^<NP> 7
stage	NN^<NP> 1	NN^<VP> 1
staggered	VBN^<VP> 1
stained	VBD^<VP> 1
staircase	NN^<NP> 2
staircases	NNS^<NP> 1
stakes	NNS^<NP> 1
stamp	NN^<NP> 1
stampede	NN^<NP> 5
stampedes	NNS^<NP> 1
stand	NN^<NP> 1
standard	JJ^<NP> 3	NN^<NP> 1
standards	NNS^<NP> 2
standing	NN^<NP> 1	NN^<VP> 1	VBG^<ADJP> 1
stands	VBZ^<VP> 3	NNS^<NP> 1
stanza	NN^<NP> 2
star	NN^<NP> 3
staring	VBG^<VP> 1
starred	VBD^<VP> 3
starring	VBG^<NP> 1
stars	NNS^<NP> 1	VBZ^<VP> 1
start	NN^<NP> 6	VB^<VP> 6	VBP^<VP> 3
started	VBD^<VP> 20	VBN^<VP> 6
starting	VBG^<VP> 3	VBG^<NP> 1	VBG^<PP> 1
startup	NN^<NP> 1
starved	VBN^<ADJP> 1
state	NN^<NP> 17	NN^<ADJP> 2	NN^<VP> 1	VBP^<VP> 1
stated	VBD^<VP> 7	VBN^<VP> 5
stateless	JJ^<NP> 1
stately	JJ^<NP> 1
statement	NN^<NP> 8
statements	NNS^<NP> 1
states	NNS^<NP> 4
stating	VBG^<VP> 2
station	NN^<NP> 9
stationed	VBN^<VP> 1
stationery	NN^<NP> 1
stations	NNS^<NX> 1
statistical	JJ^<NP> 3
statistically	RB^<ADJP> 1
statistics	NNS^<NP> 5	NN^<NP> 1
statue	NN^<NP> 1
statuette	NN^<NP> 1
status	NN^<NP> 4
statute	NN^<NP> 6
statutes	NNS^<NP> 2
statutory	JJ^<NP> 4
stay	VB^<VP> 7	NN^<NP> 2	VBP^<VP> 1
stayed	VBD^<VP> 9
staying	VBG^<VP> 3
stays	NNS^<NP> 2
steadily	RB^<ADVP,alone> 1
steel	NN^<NP> 2
stem	VB^<VP> 1
stemmed	VBD^<VP> 1
step	NN^<NP> 7	NN^<ADJP> 2	VB^<VP> 2	VBP^<VP> 1
stepped	VBD^<VP> 1
steps	NNS^<NP> 3
stereotype	NN^<NP> 1
steward	NN^<NP> 1
sticking	VBG^<VP> 1
still	RB^<ADVP,alone> 27	JJ^<NP> 1	RB^<ADJP> 1
stimulate	VB^<VP> 1
stimulating	VBG^<VP> 1
stimuli	NNS^<NP> 2
stinging	VBG^<NP> 1
stipulation	NN^<NP> 1
stoats	NNS^<NP> 1
stolen	JJ^<NP> 1
stomachs	NNS^<NP> 1
stone	NN^<NP> 1
stonework	NN^<NP> 1
stoning	NN^<NP> 1
stop	VB^<VP> 3
stopped	VBN^<VP> 2	VBD^<VP> 1
stops	NNS^<NP> 1
storage	NN^<NP> 2
store	NN^<NP> 2	VB^<VP> 1
stored	VBN^<VP> 1
storefronts	NNS^<NP> 1
stores	NNS^<NP> 3
stories	NNS^<NP> 18	NNS^<WHNP> 1
storm	NN^<NP> 2
storms	NNS^<NP> 1
story	NN^<NP> 12
storyworld	NN^<NP> 2
stouter	JJR^<NP> 1
straight	JJ^<NP> 1	RB^<ADVP,alone> 1	RB^<ADVP> 1
strain	NN^<NP> 1	VB^<VP> 1
strange	JJ^<ADJP> 3	JJ^<NP> 1
straps	NNS^<NP> 2
strategic	JJ^<NP> 1
strategies	NNS^<NP> 2
stratosphere	NN^<NP> 1
straw	NN^<NP> 2
stray	JJ^<NP> 1
stream	NN^<NP> 1
streaming	VBG^<VP> 1
streamline	VB^<VP> 1
streamlined	VBN^<VP> 1
street	NN^<NP> 8	NN^<NX> 1
streets	NNS^<NP> 13
strengths	NNS^<NP> 2
strict	JJ^<ADJP> 3	JJ^<NP> 2
strictly	RB^<ADVP,alone> 1
strike	NN^<NP> 4
strikes	NNS^<NP> 3
striking	JJ^<NP> 1
string	NN^<NP> 1
strings	NNS^<NP> 2
strip	VB^<VP> 1
stripe	NN^<NP> 1
stroll	VBP^<VP> 1
strong	JJ^<NP> 6	JJ^<ADJP> 3
stronger	JJR^<ADJP> 1	JJR^<NP> 1
strongly	RB^<ADJP> 3	RB^<ADVP> 1
structural	JJ^<NP> 1
structurally	RB^<ADJP> 1
structure	NN^<NP> 13
structured	VBN^<NP> 1	VBN^<VP> 1
structures	NNS^<NP> 6
struggles	NNS^<NP> 1
struggling	VBG^<VP> 1
stubborn	JJ^<ADJP> 1
student	NN^<NP> 9
students	NNS^<NP> 9
studied	VBD^<VP> 8	VBN^<VP> 2
studies	NNS^<NP> 36	VBZ^<VP> 2
studio	NN^<NP> 1
study	NN^<NP> 44	VB^<VP> 11	VBP^<VP> 1
studying	VBG^<VP> 6	VBG^<NP> 1
studymate	NN^<NP> 1
stuff	NN^<NP> 7
stumps	NNS^<NP> 1
stunning	JJ^<NP> 1
style	NN^<NP> 3
stylistic	JJ^<NP> 2
sub-Saharan	JJ^<NP> 1
sub-categories	NNS^<NP> 1
subcontractor	NN^<NP> 1
subdomains	NNS^<NP> 1
subdued	JJ^<ADJP> 1
subject	JJ^<ADJP> 6	NN^<NP> 3	NN^<ADJP> 1	NN^<NX> 1
subjective	JJ^<NX> 1
subjects	NNS^<NP> 9
submersion	NN^<NP> 1
submicron	NN^<NP> 1
submission	NN^<NP> 1
submit	VB^<VP> 2
submitted	VBN^<VP> 1
subscribed	VBN^<ADJP> 1
subscribers	NNS^<NP> 2
subsequent	JJ^<NP> 1
subsequently	RB^<ADVP,alone> 3
substantial	JJ^<NP> 4	JJ^<ADJP> 2
substantially	RB^<ADVP,alone> 1	RB^<VP> 1
substantive	JJ^<NP> 2
substitute	NN^<NP> 1
substituted	VBD^<VP> 1	VBN^<VP> 1
subtle	JJ^<NP> 2
suburb	NN^<NP> 1
suburban	JJ^<NP> 1
suburbs	NNS^<NP> 2
subway	NN^<NP> 1
succeed	VB^<VP> 2
success	NN^<NP> 8
successes	NNS^<NP> 1
successful	JJ^<NP> 5	JJ^<ADJP> 2
successfully	RB^<ADVP,alone> 7
successively	RB^<ADVP,alone> 1
successor	NN^<NP> 3
such	JJ^<PP> 33	JJ^<NP> 17	PDT^<NP> 6	JJ^<ADJP> 1
sudden	JJ^<ADJP> 1	JJ^<NP> 1
suddenly	RB^<ADVP,alone> 1
suffer	VB^<VP> 1
suffered	VBD^<VP> 2
suffering	NN^<NP> 1
sufficient	JJ^<ADJP> 2
sufficiently	RB^<ADJP> 2
suggest	VBP^<VP> 5	VB^<VP> 4
suggested	VBN^<VP> 3	VBD^<VP> 1
suggesting	VBG^<VP> 5
suggestion	NN^<NP> 1
suggests	VBZ^<VP> 4
suicide	NN^<NP> 2
suit	VB^<VP> 2
suitable	JJ^<NP> 1
suited	VBN^<ADJP> 1
sulphuric	JJ^<NP> 1
sum	NN^<NP> 1
summa	FW^<ADVP> 1
summary	NN^<NP> 2
summer	NN^<NP> 6
summers	NNS^<NP> 1
summertime	NN^<NP> 1
sun	NN^<NP> 1
sunbathing	NN^<NP> 1
sunburn	NN^<NP> 1
sunny	JJ^<ADJP> 1
sunrise	NN^<NP> 1
sunscreen	NN^<NP> 1
sunset	NN^<NP> 1
sunshine	NN^<NP> 1
superb	JJ^<NP> 1
superficial	JJ^<NX> 1
superhero	NN^<NP> 1
superiors	NNS^<NP> 1
supermarkets	NNS^<NP> 1
superseding	VBG^<VP> 4	VBG^<NP> 3
supervision	NN^<NP> 1
supplies	NNS^<NP> 3
supply	NN^<NP> 2
support	NN^<NP> 9	VB^<VP> 5	VBP^<VP> 1
supported	VBN^<VP> 4	VBD^<VP> 1
supporters	NNS^<NP> 1
supporting	VBG^<VP> 3	VBG^<NP> 1
supportive	JJ^<ADJP> 1
supports	VBZ^<VP> 4
suppose	VB^<VP> 1
supposed	VBN^<VP> 8	VBN^<NP> 3
suppressive	JJ^<ADJP> 2
suprematist	NN^<NP> 1
supreme	JJ^<NP> 1
sur	NNP^<NP> 1
sure	JJ^<ADJP> 13	RB^<ADVP,alone> 2
surely	RB^<ADVP,alone> 1
surface	NN^<NP> 18	NN^<NX> 2
surfing	NN^<NP> 1
surge	VB^<VP> 1
surgery	NN^<NP> 2
surname	NN^<NP> 1
surprise	NN^<NP> 3
surprised	VBD^<VP> 1	VBN^<ADJP> 1	VBN^<VP> 1
surprises	NNS^<NP> 2
surprising	JJ^<ADJP> 1
surprisingly	RB^<ADVP,alone> 1	RB^<ADVP> 1
surrender	NN^<NP> 1
surrounded	VBN^<VP> 1
surrounding	VBG^<NP> 2	VBG^<VP> 1
surroundings	NNS^<NP> 2
survey	NN^<NP> 2
surveys	NNS^<NP> 3
survival	NN^<NP> 1
survive	VB^<VP> 4	VBP^<VP> 1
surviving	VBG^<NP> 1
suspect	VBP^<VP> 2
suspected	VBN^<VP> 1
sustain	VB^<VP> 3
sustainable	JJ^<NP> 1
sustained	JJ^<NP> 3
swamped	VBN^<VP> 1
sweep	NN^<NP> 1
sweet	JJ^<ADJP> 2
swim	VB^<VP> 1
swimming	VBG^<VP> 1
switch	NN^<NP> 1
switched	VBD^<VP> 1
swords	NNS^<NP> 1
symbolizes	VBZ^<VP> 1
symbols	NNS^<NP> 2
symmetry	NN^<NP> 2
synodis	NNP^<NP> 1
syntactic	JJ^<NP> 5	JJ^<ADJP> 3	JJ^<UCP> 1
syntax	NN^<NP> 2
syntheses	NNS^<NP> 1
synthesis	NN^<NP> 1
system	NN^<NP> 41
systematic	JJ^<NP> 7
systems	NNS^<NP> 12
t	NN^<NP> 2
table	NN^<NP> 2
tables	NNS^<NP> 1
tabletop	NN^<NP> 1
tablets	NNS^<NP> 1
tackling	VBG^<VP> 1
tactical	JJ^<NP> 1
tactics	NNS^<NP> 2
tag	NN^<NP> 1
tai	NNP^<NP> 1
tail	NN^<NP> 9
tails	NNS^<NP> 1
take	VB^<VP> 27	VBP^<VP> 8	NN^<NP> 3
taken	VBN^<VP> 17
takes	VBZ^<VP> 12
taking	VBG^<VP> 9	VBG^<NP> 1
talent	NN^<NP> 1
talk	VB^<VP> 3	NN^<NP> 2	VBP^<VP> 1
talked	VBN^<VP> 1
talking	VBG^<VP> 7
talks	NNS^<NP> 2
tank	NN^<NP> 1
tanning	NN^<NP> 1
taonga	FW^<NP> 1
tap	VB^<VP> 1
tapering	VBG^<ADJP> 1
target	VB^<VP> 1
tarjeta	FW^<NP> 1
tarpaulin	NN^<NP> 1
task	NN^<NP> 6
tasked	VBN^<VP> 1
tasks	NNS^<NP> 1
taste	NN^<NP> 1	VBP^<VP> 1
tasteful	JJ^<ADJP> 1
tasting	NN^<NP> 1	VBG^<VP> 1
tat	NNP^<NP> 1
taught	VBD^<VP> 6	VBN^<VP> 1
tax	NN^<NP> 4	VB^<VP> 1
taxes	NNS^<NP> 4
taxi	NN^<NP> 2
teach	VB^<VP> 2
teacher	NN^<NP> 1
teachers	NNS^<NP> 7
teaching	VBG^<VP> 3	NN^<NP> 1
teachings	NNS^<NP> 1
team	NN^<NP> 35	JJ^<NP> 1
teammate	NN^<NP> 1
teams	NNS^<NP> 7
tear	NN^<NP> 1
tears	NNS^<NP> 2
tech	NN^<ADJP> 1
technical	JJ^<NP> 1
technique	NN^<NP> 3
techniques	NNS^<NP> 4
technologies	NNS^<NP> 4
technology	NN^<NP> 6
teenager	NN^<NP> 1
teenagers	NNS^<NP> 1
tel	NN^<NP> 5
telegram	NN^<NP> 1
televised	VBN^<VP> 1
television	NN^<NP> 12
televisions	NNS^<NP> 1
tell	VB^<VP> 7	VBP^<VP> 2
telling	VBG^<VP> 4
tells	VBZ^<VP> 2
temperate	JJ^<NP> 1
temperature	NN^<NP> 11
temperatures	NNS^<NP> 3	NNS^<NX> 1
temple	NN^<NP> 1
temples	NNS^<NP> 2
temporal	JJ^<ADJP> 1
temporary	JJ^<NP> 2	JJ^<ADJP> 1
temptations	NNS^<NP> 2
ten	CD^<NP> 5	CD^<QP> 2
tend	VBP^<VP> 1
tended	VBD^<VP> 1	VBN^<VP> 1
tenet	NN^<NP> 1
tennis	NN^<NP> 1
tens	NNS^<NP> 1
tent	NN^<NP> 1
tenth	NN^<NP> 1
tenure	NN^<ADJP> 2
term	NN^<NP> 4
terms	NNS^<NP> 14
terrain	NN^<NP> 2
terrent	FW^<NP> 1
terrible	JJ^<NP> 1
terrific	JJ^<NP> 1
territory	NN^<NP> 1
terror	NN^<NP> 1
terrorists	NNS^<NP> 1
terrors	NNS^<NP> 1
test	NN^<NP> 15	VB^<VP> 7
testament	NN^<NP> 3
tested	VBN^<VP> 2
testing	NN^<NP> 4	VBG^<VP> 3	NN^<VP> 1
tests	NNS^<NP> 1
tethered	VBN^<VP> 1
text	NN^<NP> 5
textbook	NN^<NP> 1
textile	NN^<NP> 7
texts	NNS^<NP> 1
texture	NN^<NP> 1
th-	UH^<QP> 1
than	IN^<PP,ADJP> 16	IN^<PP,NP> 11	IN^<QP,NP> 5	IN^<PP,ADVP> 4	IN^<PP,VP> 4	IN^<SBAR,ADJP> 4	IN^<CONJP,NP> 3	IN^<CONJP,VP> 2	IN^<SBAR,VP> 2	IN^<ADVP,VP> 1	IN^<CONJP,PP> 1	IN^<PP,PP> 1	IN^<PP,S> 1
thank	VBP^<VP> 7	VBP^<S> 1
thanks	NNS^<NP> 1
that	IN^<SBAR,VP> 219	WDT^<NP> 167	DT^<NP,alone> 119	DT^<NP> 62	WDT^<WHNP> 48	IN^<SBAR,NP> 41	IN^<SBAR,SBAR> 18	IN^<SBAR,ADJP> 10	IN^<SBAR,S> 6	IN^<SBAR,PP> 5	IN^<SBAR,ADVP> 3	IN^<WHADVP,SBAR> 3	IN^<WHNP,SBAR> 2	DT^<ADJP> 1	DT^<SBAR> 1	IN^<NP,VP> 1	IN^<S,SBAR> 1	IN^<SBAR,FRAG> 1	IN^<SBAR,PRN> 1	IN^<SBAR,SINV> 1	RB^<ADVP> 1
the	DT^<NP> 3738	DT^<NP,alone> 3	DT^<ADJP> 1	DT^<ADVP> 1	DT^<X> 1	TO^<VP,S> 1
theater	NN^<NP> 1
theatre	NN^<NP> 4	NN^<NX> 1
theatrical	JJ^<NP> 2
theft	NN^<NP> 1
their	PRP$^<NP> 144
theirs	PRP^<NP> 2
them	PRP^<NP> 70	RB^<NP,alone> 1
thematic	JJ^<NP> 1
theme	NN^<NP> 5	NN^<NX> 1
themed	JJ^<ADJP> 1
themes	NNS^<NP> 5
themselves	PRP^<NP> 7
then	RB^<ADVP,alone> 71	RB^<NP> 4	RB^<VP> 3	RB^<S> 2	IN^<SBAR,ADJP> 1	RB^<ADVP> 1	RB^<FRAG> 1	RB^<NP,alone> 1	RB^<SBARQ> 1
theologian	NN^<NX> 1
theological	JJ^<NP> 1
theoretical	JJ^<ADJP> 2
theoretically	RB^<ADVP> 1
theories	NNS^<NP> 5
theorized	VBD^<VP> 1
theory	NN^<NP> 38
there	EX^<NP> 119	RB^<ADVP,alone> 29	RB^<NP,alone> 7	RB^<ADVP> 5	PRP^<NP> 1	RB^<SBAR> 1
thereby	RB^<ADVP,alone> 2
therefore	RB^<ADVP,alone> 3
theropod	NN^<NP> 2
theropods	NNS^<NP> 6
these	DT^<NP> 77	DT^<NP,alone> 11
theta	NN^<NP> 1
they	PRP^<NP> 143
thick	JJ^<ADJP> 1
thierry.poibeau@ens.fr	NNP^<NP> 1
thin	JJ^<ADJP> 2
thing	NN^<NP> 18
things	NNS^<NP> 18
think	VBP^<VP> 58	VB^<VP> 16
thinking	VBG^<VP> 4	NN^<NP> 2	VBG^<NP> 1
thinned	VBN^<NP> 1
thinner	JJR^<ADJP> 1
third	JJ^<NP> 10	JJ^<NX> 1	NN^<NP> 1	NN^<QP> 1	RB^<ADJP> 1
thirty	CD^<QP> 1
this	DT^<NP> 182	DT^<NP,alone> 60	RB^<NP> 1
thorough	JJ^<NP> 1
those	DT^<NP> 24	DT^<NP,alone> 12
though	IN^<SBAR,VP> 10	RB^<ADVP,alone> 7	IN^<SBAR,S> 3	RB^<SBAR> 2	IN^<SBAR,SBAR> 1	RB^<PP> 1
thought	VBD^<VP> 11	VBN^<VP> 2
thoughts	NNS^<NP> 4
thousand	CD^<QP> 4	CD^<ADJP> 1
thousands	NNS^<NP> 7
thread	NN^<NP> 3
threads	NNS^<NP> 2
threat	NN^<NP> 5
threatening	JJ^<ADJP> 1
threats	NNS^<NP> 2
three	CD^<NP> 22	CD^<QP> 4	CD^<ADJP> 1
three–day	JJ^<NP> 1
threshold	NN^<NP> 1
thrilled	VBN^<VP> 1
thriller	NN^<NP> 1
thrives	VBZ^<VP> 1
thriving	JJ^<NP> 1
through	IN^<PP,VP> 36	IN^<PP,PP> 7	IN^<PP,NP> 5	IN^<PP,PRN> 1	IN^<PP,S> 1	IN^<QP,NP> 1	RP^<PP> 1
throughout	IN^<PP,VP> 10	IN^<PP,NP> 2
thrown	VBN^<VP> 1
throws	VBZ^<VP> 1
thumb	NN^<NP> 1
thus	RB^<ADVP,alone> 5	RB^<ADVP> 1
ticket	NN^<NP> 1
tidbit	NN^<NP> 1
tides	NNS^<NP> 1
tied	JJ^<VP> 1
til	IN^<PP,VP> 1
tiles	NNS^<NP> 2
tiling	NN^<NP> 1
till	IN^<PP,NP> 1
time	NN^<NP> 86	NN^<ADJP> 3
times	NNS^<NP> 16	NNS^<WHNP> 2	NNS^<QP> 1
ting	NNP^<NP> 1
tiny	JJ^<NP> 3
tips	NNS^<NP> 1
tired	JJ^<ADJP> 1
tissue	NN^<NP> 1
title	NN^<NP> 3
titled	VBN^<VP> 2
titles	NNS^<NP> 1
tmesis	FW^<NX> 1
to	TO^<VP,S> 832	IN^<PP,VP> 320	IN^<PP,NP> 150	IN^<PP,PP> 84	IN^<PP,ADJP> 54	IN^<PP,ADVP> 24	TO^<VP,VP> 17	IN^<QP,NP> 9	IN^<WHPP,SBAR> 8	IN^<PP,S> 6	IN^<ADJP,NP> 5	IN^<VP,S> 4	TO^<PP,VP> 3	IN^<PP,NAC> 2	IN^<PP,PRN> 2	TO^<WHADJP,NP> 2	DT^<PP> 1	IN^<ADVP,VP> 1	IN^<PP,FRAG> 1	IN^<PP,SBAR> 1	IN^<PP,UCP> 1	IN^<PRN,NP> 1	IN^<UCP,NP> 1	TO^<CONJP,NP> 1	TO^<INTJ,NP> 1	TO^<NP,PP> 1	TO^<NP,S> 1	TO^<NP,VP> 1	TO^<PP,NP> 1	TO^<PP,PP> 1	TO^<VP,SBAR> 1	TO^<WHADJP,ADJP> 1	VB^<NP> 1
today	NN^<NP> 29	NN^<VP> 1
together	RB^<ADVP,alone> 9	RB^<ADVP> 2	RB^<PP> 1	RP^<ADVP> 1	RP^<PRT> 1
told	VBD^<VP> 9	VBN^<VP> 8
tolerant	JJ^<ADJP> 1
tolerate	VB^<VP> 3
toll	NN^<NP> 1
tomb	NN^<NP> 1
tombstone	NN^<NP> 1
tome	NN^<NP> 1
tomorrow	NN^<NP> 1
tong	NNP^<NP> 1
tons	NNS^<NP> 1
too	RB^<ADVP,alone> 7	RB^<ADJP> 3	RB^<ADVP> 1
took	VBD^<VP> 19
tool	NN^<NP> 2
tools	NNS^<NP> 2
top	NN^<NP> 4	JJ^<NP> 2	JJ^<ADJP> 1
topic	NN^<NP> 5
topical	JJ^<ADJP> 1	JJ^<NP> 1
topics	NNS^<NP> 4
topological	JJ^<NP> 1
topped	VBD^<VP> 1
tops	NNS^<NP> 2
torsional	JJ^<NP> 1	JJ^<UCP> 1
torso	NN^<NP> 2
total	JJ^<NP> 4	NN^<NP> 3
totally	RB^<ADJP> 2
touch	VB^<VP> 3	NN^<NP> 2
touched	VBN^<VP> 2
touches	NNS^<NP> 1
touching	VBG^<VP> 1
touchstones	NNS^<NP> 1
tour	NN^<NP> 4	VB^<VP> 1
toured	VBN^<VP> 1
tourism	NN^<NP> 6
tourist	NN^<NP> 11
touristic	JJ^<ADJP> 1
tourists	NNS^<NP> 6
touristy	JJ^<ADJP> 1
tournament	NN^<NP> 3
tours	NNS^<NP> 2
tout	FW^<NP> 1
toward	IN^<PP,NP> 2	IN^<PP,VP> 2
towards	IN^<PP,NP> 2	IN^<PP,VP> 2	IN^<PP,PP> 1
tower	NN^<NP> 1
towering	VBG^<VP> 1
town	NN^<NP> 20	NNP^<NP> 1	NN^<NX> 1
towns	NNS^<NP> 4
toxic	JJ^<NP> 2
toys	NNS^<NP> 4
track	NN^<ADJP> 3	VB^<VP> 2	NN^<NP> 1
tracking	NN^<NP> 3	NN^<ADJP> 1	NN^<WHNP> 1
tracks	NNS^<NP> 5
trade	NN^<NP> 2
traded	VBN^<VP> 1
trademark	NN^<NP> 1
trading	NN^<NP> 1
tradition	NN^<NP> 4
traditional	JJ^<NP> 4	JJ^<ADJP> 1
traditions	NNS^<NP> 1
traffic	NN^<NP> 8	NN^<VP> 1
trafficking	NN^<NP> 2
tragedies	NNS^<NP> 1
trail	NN^<NP> 5
trails	NNS^<NP> 2	NNS^<UCP> 1
train	NN^<NP> 4
trained	VBN^<NP> 1
training	NN^<NP> 8	VBG^<VP> 1
trajectory	NN^<NP> 1
trampled	VBN^<VP> 1
trams	NNS^<NX> 1
transaction	NN^<NP> 2
transactions	NNS^<NP> 3
transcriptome	NN^<NP> 1
transfer	NN^<ADJP> 1	NN^<NP> 1
transferred	VBN^<VP> 1
transferring	VBG^<VP> 1
transform	VB^<VP> 2
transformational	JJ^<NP> 2
transformations	NNS^<NP> 2
transformative	JJ^<NP> 2	JJ^<ADJP> 1
transit	NN^<NP> 2
transition	NN^<NP> 1
translated	VBD^<VP> 4	VBN^<VP> 1
translates	VBZ^<VP> 3
translating	VBG^<NP> 4
translation	NN^<NP> 19
translations	NNS^<NP> 2
translator	NN^<NP> 2
transmedia	NN^<NP> 8
transplants	NNS^<NP> 1
transport	NN^<NP> 2	VBP^<VP> 1
transportation	NN^<NP> 8	NN^<ADJP> 1
travel	VB^<VP> 6	NN^<NP> 4
traveled	VBD^<VP> 1
travelers	NNS^<NP> 2
traveling	VBG^<VP> 5
travelled	VBD^<VP> 1
travellers	NNS^<NP> 1
travels	VBZ^<VP> 1
treasure	NN^<NP> 2
treasurer	NN^<NP> 1
treasures	NNS^<NP> 1
treat	VB^<VP> 2	NN^<NP> 1	VBP^<VP> 1
treated	VBD^<VP> 1
treatise	NN^<NP> 1
treatment	NN^<NP> 3
tree	NN^<NP> 7	NN^<ADJP> 1
trees	NNS^<NP> 2	NNS^<NX> 1
trek	NN^<NP> 1
tremendous	JJ^<NP> 2
trend	NN^<NP> 1
trends	NNS^<NP> 4
trendy	JJ^<NP> 1
trespass	NN^<NP> 4
trial	NN^<NP> 1
triangular	JJ^<NP> 1
tricks	NNS^<NP> 1
tried	VBD^<VP> 2
trigger	VB^<VP> 2
triggering	VBG^<VP> 1
trip	NN^<NP> 2	NN^<NX> 1
triple	JJ^<NP> 1
tripped	VBD^<VP> 1	VBN^<VP> 1
trips	NNS^<NP> 3
trivial	JJ^<ADJP> 1
trooper	NN^<NP> 1
troops	NNS^<NP> 2
tropical	JJ^<ADJP> 1
trouble	NN^<NP> 2
troubles	NNS^<NP> 1
troupe	NN^<NP> 1
trove	NN^<NP> 1
true	JJ^<NP> 4	JJ^<ADJP> 3
trunks	NNS^<NP> 1
trust	NN^<NP> 2	VBP^<VP> 1	VB^<VP> 1
truth	NN^<NP> 3
try	VB^<VP> 6	VBP^<VP> 2
trying	VBG^<VP> 15
tuberculosis	NN^<NP> 1
tubes	NNS^<NP> 1
tunnel	NN^<NP> 2
turismo@merida.gob.mx	NNP^<NP> 2
turista	FW^<NP> 1
turn	NN^<NP> 10	VB^<VP> 2	VBP^<VP> 1
turned	VBN^<VP> 4	VBD^<VP> 3	VBN^<PRN> 1
turning	VBG^<VP> 1
turnout	NN^<NP> 4
turtle	NN^<NP> 1
tweet	NN^<VP> 1
tweeted	VBD^<VP> 3
twelve	CD^<NP> 3	NN^<NP> 1
twenties	NNS^<NP> 1
twentieth	JJ^<NP> 1
twenty	CD^<QP> 6	CD^<NP> 3
twice	RB^<ADVP,alone> 4
twines	NNS^<NP> 1
twisted	VBN^<NP> 1
two	CD^<NP> 80	CD^<QP> 10	CD^<ADJP> 5
tycoons	NNS^<NP> 1
tying	VBG^<VP> 1
type	NN^<NP> 14	NN^<ADJP> 1
types	NNS^<NP> 8
typical	JJ^<NP> 3	JJ^<ADJP> 2
typically	RB^<ADVP,alone> 4
typifies	VBZ^<VP> 1
typologies	NNS^<NP> 1
typology	NN^<NP> 1
u	NN^<NP> 2
ubique	FW^<NP> 1
uh	UH^<INTJ> 14	UH^<NP> 5	UH^<S> 4	UH^<ADJP> 3	UH^<VP> 3	UH^<PP> 2	UH^<ADVP> 1	UH^<FRAG> 1
ultimate	JJ^<NP> 1
ultimately	RB^<ADVP,alone> 5
ultrasonic	JJ^<NP> 1
um	UH^<INTJ> 5	UH^<NP> 2
un	NNP^<NP> 1
unable	JJ^<ADJP> 3
unambiguously	RB^<ADJP> 1	RB^<ADVP,alone> 1
unattended	JJ^<ADJP> 1
unavailable	JJ^<ADJP> 1
unaware	JJ^<ADJP> 1
unawares	RB^<ADJP,alone> 1
unbeaten	JJ^<NP> 1
uncertain	JJ^<ADJP> 2
uncertainty	NN^<NP> 4
uncle	NN^<NP> 2
unclear	JJ^<ADJP> 2
unconscious	JJ^<NP> 1
uncontrolled	JJ^<ADJP> 1
uncovered	VBN^<VP> 1
uncredited	JJ^<NP> 1
uncrowded	JJ^<ADJP> 1
under	IN^<PP,VP> 27	IN^<PP,NP> 10	IN^<PP,PP> 3	IN^<PP,ADJP> 1	IN^<PP,SBAR> 1	IN^<WHPP,SBAR> 1	RB^<QP> 1
undergoing	VBG^<VP> 1
underlying	VBG^<VP> 1
undermines	VBZ^<VP> 1
undernourishment	NN^<NP> 1
underpinning	VBG^<VP> 1
undersecretary	NN^<NP> 1
understand	VB^<VP> 6	VBP^<VP> 5
understanding	NN^<NP> 10	VBG^<VP> 2
understood	VBD^<VP> 2	VBN^<VP> 1
undertaken	VBN^<VP> 1
undertakes	VBZ^<VP> 1
undertook	VBD^<VP> 1
underway	JJ^<ADJP> 1
undisclosed	JJ^<NP> 1
undiscovered	JJ^<NP> 1
undoubtedly	RB^<ADVP,alone> 1
unemployed	JJ^<ADJP> 1
unemployment	NN^<NP> 3
unending	JJ^<NP> 1
unequal	JJ^<NP> 1
unexpected	JJ^<ADJP> 1
unexplored	JJ^<NP> 1
unfamiliar	JJ^<ADJP> 2
unfavorable	JJ^<NP> 1
unfold	VB^<VP> 1
unfortunate	JJ^<ADJP> 1
unfortunately	RB^<ADVP,alone> 1
unfunny	JJ^<NP> 2
unhappy	JJ^<ADJP> 1
unheard	JJ^<ADJP> 1
unimpeded	JJ^<NP> 1
unimportant	JJ^<ADJP> 2
uninhabited	JJ^<ADJP> 1
union	NN^<NP> 1
unique	JJ^<NP> 10	JJ^<ADJP> 4
uniquely	RB^<ADJP> 1
unit	NN^<NP> 3
united	VBN^<NP> 2
units	NNS^<NP> 6
universal	JJ^<NP> 4	JJ^<ADJP> 1
universities	NNS^<NP> 6
university	NN^<NP> 4
unknown	JJ^<ADJP> 5	JJ^<NP> 1
unknowns	NNS^<NP> 1
unless	IN^<SBAR,VP> 2
unlike	IN^<PP,S> 1
unlikely	JJ^<ADJP> 2
unlimited	JJ^<ADJP> 1
unmarried	JJ^<NP> 1
unnatural	JJ^<NP> 1
unorthodox	JJ^<ADJP> 1	JJ^<NP> 1
unprecedented	JJ^<ADJP> 3	JJ^<NP> 1
unreachable	JJ^<ADJP> 1
unrelated	JJ^<NP> 2
unreliable	JJ^<ADJP> 2
unsolved	JJ^<ADJP> 1
unstable	JJ^<ADJP> 2
unsuccessful	JJ^<NP> 1
unsure	JJ^<ADJP> 1
unsurprising	JJ^<ADJP> 1
unsustainable	JJ^<NP> 1
untamed	JJ^<ADJP> 1
unthinking	JJ^<ADJP> 1
until	IN^<PP,VP> 13	IN^<SBAR,VP> 5	IN^<PP,PP> 2	IN^<PP,NP> 1
untrue	JJ^<ADJP> 1
unusual	JJ^<ADJP> 1	JJ^<NP> 1
unveiled	VBD^<VP> 1
unwieldy	JJ^<NP> 1
unwitting	JJ^<ADJP> 1
up	RP^<PRT> 59	RP^<ADVP> 6	RB^<PP> 4	RB^<ADJP> 2	RP^<ADJP> 2	IN^<ADVP,VP> 1	IN^<PP,VP> 1	IN^<QP,NP> 1	RB^<ADJP,alone> 1	RB^<ADVP,alone> 1	RB^<ADVP> 1	RB^<NP> 1	RP^<QP> 1
upcoming	JJ^<NP> 1
update	NN^<NP> 1	VB^<VP> 1
upends	VBZ^<VP> 1
uploads	VBZ^<VP> 1
upon	IN^<PP,VP> 10	IN^<PP,PP> 3	IN^<PP,S> 3	IN^<PP,NP> 1
upper	JJ^<NP> 2	JJ^<ADJP> 1
uprising	NN^<NP> 2
upwards	RB^<ADVP,alone> 1
urban	JJ^<NP> 7
urge	VBP^<VP> 1
urging	VBG^<VP> 1
us	PRP^<NP> 38
usage	NN^<NP> 2
use	NN^<NP> 33	VB^<VP> 16	VBP^<VP> 6	NN^<WHNP> 1	VBP^<WHNP> 1
used	VBN^<VP> 36	VBD^<VP> 16	VBN^<ADJP> 5
useful	JJ^<ADJP> 2
usefulness	NN^<NP> 1
user	NN^<NP> 9
users	NNS^<NP> 7
uses	NNS^<NP> 3	VBZ^<VP> 3
using	VBG^<VP> 31
usually	RB^<ADVP,alone> 8	RB^<ADJP> 1
utilise	VBP^<VP> 1
utility	NN^<NP> 1
utilize	VB^<VP> 1
utterance	NN^<NP> 1
utters	VBZ^<VP> 1
vacation	NN^<NP> 2
vacations	NNS^<NP> 1
vacature	NN^<NP> 1
vaccines	NNS^<NP> 1
vaguely	RB^<ADVP,alone> 1
valid	JJ^<ADJP> 3	JJ^<NP> 2
validity	NN^<NP> 3
valley	NN^<NP> 1
valuable	JJ^<NP> 3	JJ^<ADJP> 2
value	NN^<NP> 8
values	NNS^<NP> 2	VBZ^<VP> 1
vans	NNS^<NP> 2
variability	NN^<NP> 3
variable	JJ^<NP> 1
variables	NNS^<NP> 1
variant	NN^<NX> 1
variants	NNS^<NP> 1
variation	NN^<NP> 4
varied	VBD^<VP> 1
varies	VBZ^<VP> 4
variety	NN^<NP> 4
various	JJ^<NP> 9
vary	VBP^<VP> 1
varying	VBG^<VP> 1
vast	JJ^<NP> 3
vegan	NN^<NP> 1
vegetation	NN^<NP> 2
vehicle	NN^<NP> 6
velocity	NN^<NP> 3
venality	NN^<NP> 1
vendors	NNS^<NP> 3
ventured	VBD^<VP> 1
ventures	NNS^<NP> 1
venue	NN^<NP> 1
verb	NN^<NP> 5
verbal	JJ^<ADJP> 2
verbally	RB^<ADVP,alone> 1
verbs	NNS^<NP> 1
verdict	NN^<NP> 1
verge	NN^<NP> 1
verification	NN^<NP> 1
versa	RB^<INTJ> 1
version	NN^<NP> 2
versions	NNS^<NP> 6
versus	IN^<PP,NP> 3
vertical	JJ^<ADJP> 2
verticalization	NN^<NP> 1
vertically	RB^<ADJP> 1	RB^<ADVP> 1
very	RB^<ADJP> 55	RB^<ADVP> 8	JJ^<NP> 4	RB^<NP> 2	VB^<ADVP> 1
vessel	NN^<NP> 2
vested	JJ^<NP> 1
veteran	JJ^<NP> 5	NN^<NP> 1
veterans	NNS^<NP> 1
veto	NN^<NP> 1	VB^<VP> 1
vexation	NN^<NP> 1
via	IN^<PP,VP> 6	IN^<PP,NP> 2	IN^<PP,PP> 1	IN^<PP,PRN> 1
viable	JJ^<NP> 2
vibrant	JJ^<NP> 1
vibrating	VBG^<NP> 1
vice	RB^<INTJ> 1
victim	NN^<NP> 1
victims	NNS^<WHNP> 2
victory	NN^<NP> 2
video	NN^<NP> 23
videos	NNS^<NP> 2
view	NN^<NP> 5	NN^<WHNP> 1	VBP^<VP> 1
viewed	VBN^<VP> 2	VBD^<VP> 1
viewer	NN^<NP> 2
viewers	NNS^<NP> 4
viewership	NN^<NP> 1
viewing	NN^<NP> 2	VBG^<VP> 1
viewpoints	NNS^<NP> 1
views	NNS^<NP> 13
village	NN^<NP> 4
villages	NNS^<NP> 2
vingt	FW^<NP> 1
violates	VBZ^<VP> 1
violating	VBG^<VP> 1
violation	NN^<NP> 5
violators	NNS^<NP> 1
violently	RB^<ADVP,alone> 1
viral	JJ^<ADJP> 1
virtual	JJ^<NP> 2
virtually	RB^<ADVP,alone> 2
virtues	NNS^<NP> 1
virtuous	JJ^<NP> 3
visa	NN^<NP> 15	FW^<NP> 1
visas	NNS^<NP> 3
visibility	NN^<NP> 1
vision	NN^<NP> 3
visit	NN^<NP> 4	VB^<VP> 4	VBP^<VP> 1
visited	VBD^<VP> 4	VBN^<VP> 2	VBN^<ADJP> 1
visiting	VBG^<VP> 4	VBG^<NP> 2
visitor	NN^<NP> 3
visitors	NNS^<NP> 13
visits	NNS^<NP> 1
visual	JJ^<NP> 9	JJ^<ADJP> 1
visualization	NN^<NP> 1
visually	RB^<ADVP,alone> 2
vital	JJ^<NP> 1
vitamin	NN^<NP> 1
vlogger	NN^<NX> 1
vocal	JJ^<NP> 1
vocalist	NN^<NP> 1
vodka	NN^<NP> 2
voice	NN^<NP> 3
volcanic	JJ^<ADJP> 1
volcano	NN^<NP> 1
volley	NN^<NP> 2
vols	NNS^<NP> 1
volume	NN^<NP> 2
volunteer	NN^<NP> 3
volunteers	NNS^<NP> 4
vote	NN^<NP> 2
voted	VBD^<VP> 1	VBN^<VP> 1
voters	NNS^<NP> 2
votes	NNS^<NP> 9
vs.	IN^<PP,NP> 2
vulnerabilities	NNS^<NP> 2
vying	VBG^<VP> 1
wage	NN^<NP> 3
wages	NNS^<NP> 2
waging	VBG^<VP> 1
wai	NN^<NP> 5	VB^<VP> 2
wai'd	VBN^<VP> 1
waiing	VBG^<VP> 1
wait	VBP^<VP> 1	VB^<VP> 1
waiting	VBG^<VP> 1
waits	VBZ^<VP> 1
wakes	VBZ^<VP> 1
walk	VB^<VP> 7	NN^<NP> 5	NN^<ADJP> 1	VBP^<VP> 1
walked	VBD^<VP> 1
walking	NN^<NP> 5	VBG^<VP> 3	VBG^<NP> 2
walks	NNPS^<NP> 1
wall	NN^<NP> 4
wallet	NN^<NP> 1
walls	NNS^<NP> 2
wan	VBP^<VP> 1
waned	VBD^<VP> 1
waning	VBG^<NP> 1
want	VBP^<VP> 18	VB^<VP> 13
wanted	VBD^<VP> 12	VBN^<VP> 1
wanting	VBG^<VP> 1
wants	VBZ^<VP> 1
war	NN^<NP> 12	NN^<VP> 1
warehouse	NN^<NP> 1
warfare	NN^<NP> 1
warm	JJ^<ADJP> 1	JJ^<NP> 1
warming	NN^<NP> 3
warning	NN^<NP> 3
warranted	VBN^<ADJP> 1
wars	NNS^<NP> 2
warship	NN^<NP> 1
wartime	NN^<NP> 1
was	VBD^<VP> 507	VBD^<SQ> 3	VBD^<SBAR> 2
washed	VBN^<VP> 1
washing	NN^<NP> 1
wastes	NNS^<NP> 1
watch	NN^<NP> 1
watching	VBG^<VP> 2
water	NN^<NP> 7
waterfall	NN^<NP> 1
waterfalls	NNS^<NP> 1
waters	NNS^<NP> 3
wats	NNS^<NP> 1
wave	NN^<NP> 4	NN^<ADJP> 1
wavenumber	NN^<NP> 2
waves	NNS^<NP> 1
wax	NN^<NP> 4
way	NN^<NP> 49	NN^<VP> 1
ways	NNS^<NP> 14
we	PRP^<NP> 206
weak	JJ^<NP> 2
weakest	JJS^<NP> 1
weaknesses	NNS^<NP> 1
wealth	NN^<NP> 4
wealthy	JJ^<NP> 5
weapon	NN^<NP> 1
weapons	NNS^<NP> 2
wear	VB^<VP> 3	VBP^<VP> 2	NN^<NP> 1
wearing	VBG^<VP> 3
weather	NN^<NP> 4
web	NN^<NP> 9	NN^<ADJP> 1
webcomic	NN^<NP> 1
website	NN^<NP> 19
websites	NNS^<NP> 1
wedding	NN^<NP> 1
weeds	NNS^<NP> 1
week	NN^<NP> 13
weekend	NN^<NP> 5
weekends	NNS^<NP> 1
weekly	JJ^<NP> 4
weeks	NNS^<NP> 6
weeping	NN^<NP> 1	VBG^<VP> 1
weight	NN^<NP> 4	NN^<ADJP> 2
welcome	JJ^<ADJP> 2	VB^<VP> 2
welcomed	VBN^<VP> 1
welfare	NN^<NP> 1
well	RB^<CONJP> 24	RB^<ADVP> 13	RB^<ADJP> 11	RB^<ADVP,alone> 8	UH^<INTJ> 3	RB^<NP> 1	UH^<FRAG> 1
went	VBD^<VP> 19
were	VBD^<VP> 138	VBD^<SQ> 4
west	NN^<NP> 5	NNP^<ADJP> 3	RB^<ADVP,alone> 2	RB^<ADVP> 2	NN^<NX> 1
western	JJ^<NP> 2
whale	NN^<NP> 1
wharf	NN^<NP> 1
what	WP^<WHNP> 69	WP^<NP> 15	WDT^<WHNP> 6	WDT^<NP> 5
whatever	WP^<WHNP> 2
whatsoever	RB^<ADVP,alone> 2
wheat	NN^<NP> 3
wheelchair	NN^<NP> 3
when	WRB^<WHADVP> 83	WRB^<SBAR> 2
where	WRB^<WHADVP> 56	VBD^<VP> 2	WRB^<ADVP> 1
whereas	IN^<SBAR,VP> 1
whereby	WRB^<WHADVP> 1
wherever	WRB^<SBAR> 1	WRB^<WHADVP> 1
whether	IN^<SBAR,VP> 9	IN^<SBAR,PP> 3	IN^<SBAR,SBAR> 3	IN^<SBAR,NP> 2	IN^<SBAR,S> 2	CC^<PP> 1	IN^<SBAR,PRN> 1
which	WDT^<NP> 121	WDT^<WHNP> 67
while	IN^<SBAR,VP> 21	NN^<NP> 6	IN^<SBAR,S> 4
whilst	IN^<SBAR,VP> 1
white	JJ^<ADJP> 1	JJ^<NP> 1
whittle	VBP^<VP> 1
who	WP^<NP> 80	WP^<WHNP> 2
whoever	WP^<NP> 1
whole	JJ^<NP> 8	NN^<NP> 5
whom	WP^<WHNP> 5
whose	WP$^<NP> 9	WP$^<WHNP> 1
why	WRB^<WHADVP> 23	WRB^<SBAR> 1
wide	RB^<ADVP,alone> 2	JJ^<ADJP> 1	JJ^<NP> 1
widely	RB^<ADVP,alone> 6	RB^<ADJP> 5	RB^<ADVP> 2
wider	JJR^<NP> 3
widespread	JJ^<NP> 1
wife	NN^<NP> 3
wig	NN^<NP> 1
wiki	NN^<NP> 4	NN^<ADJP> 1
wikiHow	NNP^<NP> 20
wikiLove	NN^<NP> 1
wikis	NNS^<NP> 1
wild	JJ^<NP> 1	NN^<NP> 1
wildlife	NN^<NP> 7
will	MD^<VP> 121	MD^<SQ> 5
willing	JJ^<ADJP> 5
win	VB^<VP> 2	VBP^<VP> 1
wind	NN^<NP> 7	NN^<ADJP> 2
window	NN^<NP> 3
windows	NNS^<NP> 2
winds	NNS^<NP> 1
windsurf	NN^<NP> 2
wine	NN^<NP> 1
wing	NN^<NP> 5
winner	NN^<NP> 1
winning	VBG^<VP> 4	VBG^<NP> 1
wins	VBZ^<VP> 1
winter	NN^<NP> 6
winters	NNS^<NP> 2
wiped	VBN^<VP> 1
wisdom	NN^<NP> 3
wise	JJ^<ADJP> 1	JJ^<NP> 1
wish	VBP^<VP> 3	NN^<NP> 1	VB^<VP> 1	WDT^<VP> 1
wished	VBD^<VP> 1
wishes	VBZ^<VP> 2
wit	NN^<NP> 1
with	IN^<PP,VP> 226	IN^<PP,NP> 108	IN^<PP,ADJP> 11	IN^<PP,PP> 11	IN^<PP,S> 10	IN^<PP,ADVP> 5	IN^<SBAR,VP> 5	IN^<SBAR,NP> 2	IN^<SBAR,PRN> 2	IN^<PP,FRAG> 1	IN^<PP,NAC> 1	IN^<PP,PRN> 1	IN^<PP,UCP> 1	IN^<WHPP,SBAR> 1
withdrawn	VBN^<VP> 2
within	IN^<PP,VP> 11	IN^<PP,NP> 5	IN^<PP,ADJP> 1	IN^<PP,FRAG> 1	IN^<PP,PP> 1	IN^<PP,S> 1	IN^<PP,SQ> 1	IN^<PP,UCP> 1
without	IN^<PP,VP> 11	IN^<PP,NP> 3	IN^<ADJP,ADJP> 1	IN^<PP,S> 1
witness	NN^<NP> 1	VB^<VP> 1
witnessed	VBN^<VP> 1
witnessing	VBG^<VP> 1
witting	JJ^<ADJP> 1
wo	MD^<VP> 6
woman	NN^<NP> 14
womanizer	NN^<NP> 1
women	NNS^<NP> 12
won	VBD^<VP> 13	VBN^<VP> 1
wonderful	JJ^<NP> 3	JJ^<ADJP> 1
wooden	JJ^<NP> 1
word	NN^<NP> 21
words	NNS^<NP> 13	NNPS^<NP> 1
work	NN^<NP> 47	VB^<VP> 11	VBP^<VP> 3
workable	JJ^<ADJP> 1
worked	VBD^<VP> 5	VBN^<VP> 2
workers	NNS^<NP> 4
workforce	NN^<NP> 6
working	VBG^<VP> 9	NN^<NP> 2	NN^<NX> 1
workout	NN^<NP> 1
works	NNS^<NP> 19
world	NN^<NP> 41	NN^<ADJP> 5
worlds	NNS^<NP> 3
worldwide	JJ^<NP> 2
worn	VBN^<VP> 3
worry	NN^<NP> 1
worse	JJR^<ADJP> 2	RBR^<ADJP> 1
worship	NN^<NP> 3	NN^<VP> 1	VB^<VP> 1
worshippers	NNS^<NP> 2
worst	JJS^<NP> 1
worth	JJ^<ADJP> 2	JJ^<PP> 1
worthwhile	JJ^<NP> 2
would	MD^<VP> 114	MD^<SQ> 8	MD^<ADJP> 1	MD^<S> 1	MD^<SINV> 1
wounded	VBN^<VP> 3
wounding	VBG^<VP> 1
wrapping	NN^<NP> 1
write	VB^<VP> 10	VBP^<VP> 2
writer	NN^<NP> 12
writers	NNS^<NP> 12
writes	VBZ^<VP> 2
writing	VBG^<VP> 9	NN^<NP> 5	VBG^<NP> 2	NN^<VP> 1
writings	NNS^<NP> 1
written	VBN^<VP> 7	JJ^<NP> 1	VBN^<NP> 1
wrong	JJ^<ADJP> 1	JJ^<NP> 1
wrote	VBD^<VP> 15
www.flag.govt.nz	NNP^<NP> 1
www.standfor.co.nz	NNP^<NP> 1
x	IN^<PP,NP> 1	SYM^<PRN> 1
y-	UH^<SQ> 1	UH^<VP> 1
yan	NNP^<NP> 2
yard	NN^<ADJP> 1
ye	PRP^<NP> 3
yeah	UH^<INTJ> 2	RB^<INTJ,alone> 1
year	NN^<NP> 54	NN^<ADJP> 8	NN^<X> 1
yearly	JJ^<NP> 2
years	NNS^<NP> 56
yellow	JJ^<NP> 3
yen	FW^<NP> 1
yes	UH^<INTJ> 4	UH^<NP> 2
yesterday	NN^<NP> 5
yet	RB^<ADVP,alone> 7	RB^<ADJP> 2	CC^<ADJP> 1	RB^<ADVP> 1
yield	NN^<NP> 1
yielding	VBG^<VP> 1
yields	NNS^<NP> 5
yoga	NN^<NP> 1
yogurt	NN^<NX> 1
you	PRP^<NP> 326	PRP^<VP> 1
young	JJ^<NP> 9	JJ^<ADJP> 2
younger	JJR^<NP> 5	JJR^<NX> 1
youngest	JJS^<NP> 2
your	PRP$^<NP> 73
yourself	PRP^<NP> 4
youth	NN^<NP> 3	NN^<NX> 1
yu	NNP^<NP> 1
zeitgeist	NN^<NP> 1
zip	NN^<NP> 1
zodiac	NN^<NP> 1
zombie	NN^<NP> 1
zone	NN^<NP> 4
zones	NNS^<NP> 1
zouk	NN^<NP> 2
£	$^<NP> 2	$^<QP> 2
°	NNS^<NP> 8
±	CC^<NP> 1
²	JJ^<NP> 1
º	NNS^<NP> 2
½	CD^<NP> 1
Ærø	NNP^<NP> 1
École	NNP^<NP> 1
Élysées	NNP^<NP> 1
Évariste	NNP^<NP> 2
Øhav	NNP^<NP> 2
Øhavet	NNP^<NP> 1
Øhavets	NNP^<NP> 1
Øhavsstien	FW^<NP> 1
à	NNP^<NP> 2	FW^<NP> 1
Ālī	NNP^<NP> 1
Łódzkie	NNP^<NP> 1
Łódź	NNP^<NP> 23
łodzianie	FW^<PRN> 1
łodzianin	FW^<PRN> 1
łodzianka	FW^<PRN> 1
łódź	FW^<NP> 1
Ōtsugomori	NNP^<NP> 1
ʃɑʁl	NNP^<NP> 1
ʒan	NNP^<NP> 1
ʻŌlelo	NNP^<NP> 1
Εὐσέβιος	NNP^<NP> 1
Σωφρόνιος	NNP^<NP> 1
ρ	NN^<NP> 2
اصفهان	FW^<NP> 1
حديد	FW^<NP> 1
زها	FW^<NP> 1
Ḥadīd	NNP^<NP> 1
Ἱερώνυμος	NNP^<NP> 1
–	SYM^<NP> 21	:^<NP> 7	:^<PRN> 5	SYM^<PRN> 5	SYM^<QP> 5	SYM^<ADVP> 4	:^<S> 2	:^<INTJ> 1	:^<VP> 1
—	:^<NP> 21	:^<S> 21	:^<PRN> 19	:^<VP> 6	:^<FRAG> 2	:^<ADJP> 1	:^<INTJ> 1	:^<SQ> 1	SYM^<S> 1
‘	``^<NP> 4	``^<PP> 1	``^<VP> 1
’	POS^<NP> 14	''^<NP> 4	''^<S> 1	''^<VP> 1
’d	MD^<VP> 2
’ll	MD^<VP> 5
’m	VBP^<VP> 2
’re	VBP^<VP> 2
’s	VBZ^<VP> 38	POS^<NP> 37	PRP^<NP> 1
’ve	VBP^<VP> 3
“	``^<NP> 17	``^<PRN> 5	``^<PP> 2	''^<NP> 1	``^<FRAG> 1	``^<S> 1
”	''^<NP> 17	''^<PRN> 5	''^<PP> 2	''^<S> 2
…	:^<FRAG> 2	:^<PRN> 2	:^<SBAR> 2	:^<PP> 1	:^<S> 1
….	.^<S> 1
€	$^<NP> 3	$^<QP> 2
☎	SYM^<NP> 2
☏	SYM^<NP> 3
✉	SYM^<NP> 3
一葉	FW^<NP> 1
夏子	FW^<PRN> 1
奈津	FW^<NP> 1
樋口	FW^<NP> 2	FW^<PRN> 1
