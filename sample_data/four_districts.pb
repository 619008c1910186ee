META
key;value
description;Four districts (made up)
comment;Made up to show one idea.
num_projects;12
num_votes;800
budget;70000
currency;EUR
vote_type;approval
rule;greedy
PROJECTS
project_id;cost;votes;name;category;selected
1;9000;203;Ticket machine;Transport;1
2;12000;198;Ticket kiosk;Transport;0
3;6000;130;Computer course;Learning;0
4;30000;143;Safe road to school;Streets;0
5;22000;392;Street trees;Nature;1
6;8000;244;Swimming lessons;Sport;1
7;15000;235;Open-air concerts;Culture;1
8;7000;217;Drinking fountains;Streets;1
9;5000;269;Library books;Culture;1
10;34000;163;Skate park;Sport;0
11;2000;171;Bird boxes;Nature;0
12;4000;229;First-aid training;Learning;1
VOTES
voter_id;vote;district
1;3,5,11;Westfield
2;6,7,10;Westfield
3;6,9;Old Town
4;4,11;Riverside
5;1,2,9,10,11;Hillside
6;1,2,3,4,5,7,8;Riverside
7;5,6;Westfield
8;2,8,12;Hillside
9;1,2,11;Hillside
10;5,6,9;Old Town
11;2,7,8;Old Town
12;3,4,6;Riverside
13;3,4,5,9;Riverside
14;2,5,9;Westfield
15;8,10;Westfield
16;5,7,11;Westfield
17;5,7,8;Old Town
18;2,5,10,12;Riverside
19;1,2,3,6,7,10,12;Riverside
20;5,6;Old Town
21;1,2,5,8,12;Hillside
22;5,7,8,10,12;Old Town
23;5,11,12;Westfield
24;2;Hillside
25;5,7,9;Riverside
26;5,6;Westfield
27;1,2,3,5;Riverside
28;3,4,6,10,12;Riverside
29;7,11;Westfield
30;6,9;Westfield
31;5,7,12;Westfield
32;4,8;Riverside
33;3,5,10;Hillside
34;5,7,9;Old Town
35;5,10,12;Old Town
36;4,6,7,11;Riverside
37;3,4,6;Riverside
38;3,4,6,11;Riverside
39;5,6;Westfield
40;4,6,8,10;Riverside
41;5,7;Old Town
42;1,5,8,9,12;Old Town
43;1,2,4,6,8;Riverside
44;5,7,8,11;Old Town
45;5,6,7,8,9,12;Old Town
46;1,4;Riverside
47;5,8;Westfield
48;5,10;Hillside
49;6,8;Westfield
50;1,2,5,6,9,10;Old Town
51;5,9,12;Hillside
52;5,6,8;Riverside
53;1,2,8;Old Town
54;5,8,11;Westfield
55;3,4,6,7;Riverside
56;5,9;Westfield
57;1,2,3,12;Riverside
58;1,2,5,7;Hillside
59;5,7,8;Hillside
60;10,12;Westfield
61;4,5,9,10,12;Riverside
62;2,8;Hillside
63;1,2,5,9;Westfield
64;5,7;Old Town
65;1,5,9;Westfield
66;5,9;Westfield
67;1,3,8;Riverside
68;1,2,5,6,7,9,10;Old Town
69;4,5,7,8;Riverside
70;5,6,7,10,12;Old Town
71;5,10,11,12;Old Town
72;3,4,5,9,10;Riverside
73;5,7;Westfield
74;9,10;Old Town
75;6,7,9;Old Town
76;5,7,12;Hillside
77;5,6,10;Old Town
78;1,2,4,8,10,11;Riverside
79;1,2,5,7,8,12;Old Town
80;5;Riverside
81;3,4,6;Riverside
82;4,5,7;Riverside
83;8,12;Hillside
84;3,12;Riverside
85;4,5,7,8,10;Old Town
86;5,8,9,12;Old Town
87;9;Old Town
88;1,5,6,8;Westfield
89;5,10,11,12;Hillside
90;9,11;Westfield
91;5,9,11;Westfield
92;12;Westfield
93;1,2,7,8;Hillside
94;1,2,4,5,6,8,9;Riverside
95;5,11,12;Old Town
96;5,6,10;Old Town
97;3,4,5,8,9;Riverside
98;5,6,8,12;Hillside
99;1,4,7,9;Riverside
100;9;Old Town
101;3,6,7,12;Riverside
102;10;Hillside
103;5,6,9;Westfield
104;1,2,7,8,9;Old Town
105;7,9,12;Old Town
106;2,9;Riverside
107;1,2,5,10,12;Hillside
108;4,5,7,10,12;Riverside
109;5,10;Hillside
110;5,6;Westfield
111;11;Old Town
112;5,7,9;Hillside
113;4,6,8,11;Riverside
114;1,2,3,5;Riverside
115;7,10;Riverside
116;5,9,12;Westfield
117;11;Old Town
118;1,2,3,4,5,9,10,11;Riverside
119;5,7,9,12;Hillside
120;5,6;Westfield
121;3,4,7;Riverside
122;4,5,9;Westfield
123;12;Westfield
124;9,10;Westfield
125;3,4,5,7,8;Riverside
126;10;Old Town
127;7,9;Old Town
128;5,7,11;Hillside
129;5,6,8;Old Town
130;1,2,3,12;Old Town
131;2,8,9;Westfield
132;10;Riverside
133;1,2,3,5,6,7,9;Riverside
134;1,2,5,10;Hillside
135;5,6,10;Riverside
136;5,7,10;Westfield
137;1,2,5,7,11;Old Town
138;2,4,6,11;Riverside
139;1,2;Hillside
140;7,9,11;Old Town
141;5,9,11;Westfield
142;7,9,11;Westfield
143;3,4,10,12;Riverside
144;3,4,6,11,12;Riverside
145;5;Westfield
146;1,2,6;Old Town
147;1,2,5,6,11;Westfield
148;5,6;Hillside
149;6,11;Old Town
150;1,2,5,7,9;Westfield
151;5,11,12;Westfield
152;1,2,5,10,11,12;Westfield
153;1,2,6;Riverside
154;1,2,3,4,5,10;Riverside
155;1,5,6;Old Town
156;5,11;Old Town
157;1,2,9,10;Old Town
158;1,2,9,10,12;Old Town
159;1,2,4,7,9,12;Riverside
160;6,7,8,12;Westfield
161;6;Hillside
162;8,10;Old Town
163;5,6,11;Old Town
164;3,5,6,12;Riverside
165;9;Westfield
166;1,2,6,7,9;Riverside
167;1,2,6,7,12;Old Town
168;6,10;Old Town
169;4,5,7,8,12;Hillside
170;1,3,9;Riverside
171;5,6,10,11,12;Old Town
172;8;Old Town
173;8,9;Westfield
174;1,5,6,7,10,12;Westfield
175;5,7,10;Westfield
176;3,4,5,10;Riverside
177;3,4,8;Riverside
178;5,10;Westfield
179;1,2,3,4,5;Riverside
180;5,9,11;Old Town
181;1,2,8;Hillside
182;7;Westfield
183;5;Old Town
184;1,2,9;Old Town
185;1,2,3,5,6,8,9;Riverside
186;3,4,5,9,10,12;Riverside
187;2,5,8,9,10;Westfield
188;1,2,6,12;Old Town
189;1,2,5,8,9;Westfield
190;5,9,11;Hillside
191;7,11,12;Old Town
192;1,5,10,11;Hillside
193;6,7,9,10;Hillside
194;8,11,12;Old Town
195;5,6,8;Hillside
196;5,6,9;Riverside
197;5,6;Hillside
198;5;Westfield
199;3;Riverside
200;5,11;Old Town
201;1,2,3,4,7,8,9,11;Riverside
202;3;Hillside
203;1,2,4,5,11,12;Riverside
204;1,2,3,4,5;Riverside
205;4,5,8,9,11;Riverside
206;5;Hillside
207;3,4,5,9;Riverside
208;5,9;Old Town
209;4,5,9;Riverside
210;5,6,7,11;Riverside
211;5,8,9,11;Westfield
212;1,2,6,11;Westfield
213;5,7,9;Old Town
214;4,5;Riverside
215;7,8;Old Town
216;5,6,7;Old Town
217;1,7,9,11,12;Hillside
218;4,6,7,11,12;Riverside
219;1,2,6,7,8,11,12;Old Town
220;1,2,6,9;Westfield
221;1,2,6,8,11,12;Hillside
222;3,4,5,6,8,9;Riverside
223;6,7,9,12;Old Town
224;1,2;Westfield
225;5;Riverside
226;1,7,8,12;Old Town
227;5,10,12;Riverside
228;5,7,8,10,11;Old Town
229;7;Old Town
230;5,12;Old Town
231;6,7,8;Westfield
232;7;Old Town
233;1,5,6,8,9,12;Old Town
234;5,7,9;Old Town
235;1,8,12;Old Town
236;3,4,6,11;Riverside
237;3,12;Riverside
238;8;Old Town
239;1,2,3,7,9;Riverside
240;5,7;Old Town
241;1,2,5,8,11;Westfield
242;7,8,10;Westfield
243;5,6,9,10;Old Town
244;9;Hillside
245;4,5,7,11;Riverside
246;3,4,5;Riverside
247;3,7;Riverside
248;2,10,12;Old Town
249;7,9;Westfield
250;6,7;Hillside
251;3,5;Old Town
252;7,8,9,11;Hillside
253;1,2;Westfield
254;1;Old Town
255;6,8;Old Town
256;4,5,9,10;Riverside
257;9;Old Town
258;4,7;Old Town
259;2,12;Old Town
260;6,7,9,12;Riverside
261;1,2,5,6;Westfield
262;1,5;Hillside
263;9,11;Hillside
264;1,2,3,4,6,7;Riverside
265;9;Old Town
266;6,7;Westfield
267;1,2,6,9,11;Hillside
268;6,11;Old Town
269;1,6,11;Riverside
270;4,6,11;Old Town
271;1,2,5,7,9;Old Town
272;6,8;Westfield
273;5,6;Old Town
274;6;Old Town
275;5;Old Town
276;1,2,5,6,8,9,12;Hillside
277;5,11;Old Town
278;5,9,10,12;Westfield
279;6,9,10,12;Hillside
280;3,4,5,12;Riverside
281;6,9;Westfield
282;7,9,10,11;Westfield
283;1,2,5,8,12;Old Town
284;5,7,11;Westfield
285;1,2,5;Old Town
286;6,8,9;Hillside
287;1,2,5,7,9,12;Westfield
288;1,2,4,5,6,8,9;Westfield
289;5,7;Hillside
290;5;Westfield
291;1,5,7,9;Hillside
292;5,6;Old Town
293;5,7,9;Hillside
294;6,7,11;Old Town
295;5;Westfield
296;7,8;Old Town
297;1,8,9,12;Westfield
298;7,12;Riverside
299;1,2,4,6,8,10,11;Riverside
300;1,2,9,11,12;Old Town
301;5,6,8,10;Hillside
302;5;Hillside
303;10;Hillside
304;1,2,9,10,12;Westfield
305;1,2,8,10,12;Hillside
306;5;Westfield
307;6,7,11;Hillside
308;5,7,8,9,12;Hillside
309;1,2,3,9,12;Riverside
310;10;Hillside
311;6,10,12;Old Town
312;5,7;Westfield
313;5,8,9;Hillside
314;1,2,3,4,5,6,11;Riverside
315;6,12;Westfield
316;7;Westfield
317;5,10;Hillside
318;1,2,5,8,9,10,11;Westfield
319;9,11,12;Hillside
320;5;Riverside
321;1,2,8,11;Hillside
322;5,10;Old Town
323;3,9,12;Riverside
324;1,5;Hillside
325;5;Hillside
326;1,2,3,4,5,7,9;Riverside
327;6,9;Hillside
328;8,9;Hillside
329;2,5,6,12;Westfield
330;10,11;Old Town
331;1,2,4,5,8;Hillside
332;2,6,11;Westfield
333;5;Hillside
334;9;Hillside
335;6,9,10,11;Old Town
336;2,3,5,12;Westfield
337;6,12;Riverside
338;5,6,7,8,9,10,11;Hillside
339;3,4,5,9,11,12;Riverside
340;8,12;Old Town
341;12;Old Town
342;3,5,6,7,8,11;Riverside
343;9;Hillside
344;9;Old Town
345;3,4,5,7;Riverside
346;5,8;Hillside
347;1,2,9,11;Westfield
348;2,8,10,11;Hillside
349;5,8;Old Town
350;5,6,9,10,11;Westfield
351;5;Westfield
352;5,12;Riverside
353;1,5;Hillside
354;4,6;Riverside
355;6,8,9,12;Old Town
356;6,8;Old Town
357;5,7,9;Hillside
358;1,2,8,11;Westfield
359;1,2,5,7,9;Westfield
360;10;Westfield
361;5,8,12;Old Town
362;3,6,7,12;Riverside
363;1,2,5,9,12;Old Town
364;4;Riverside
365;1,6;Westfield
366;1,2,5,7,12;Westfield
367;6,7;Westfield
368;3,4,6,9;Riverside
369;1,2,8;Hillside
370;3,6,8,10;Old Town
371;2,5,7,8,10;Old Town
372;1,2,5,7,10,12;Riverside
373;2,3,5,7,9,11;Riverside
374;5,7,9,12;Hillside
375;5;Westfield
376;10;Hillside
377;9,10,12;Old Town
378;10;Westfield
379;2;Old Town
380;1,5;Old Town
381;5,9,12;Westfield
382;9;Old Town
383;1,2,7,8;Old Town
384;1,2,6;Westfield
385;1,2,6;Hillside
386;5,12;Westfield
387;5,7,9,12;Hillside
388;8;Westfield
389;5,6,7,8,9;Westfield
390;7,10;Old Town
391;1,2,3,5,7,8,9;Riverside
392;2,3,7;Riverside
393;2,7;Old Town
394;5;Hillside
395;5,6,8,9,12;Old Town
396;5,6,7,8,9;Riverside
397;5;Westfield
398;1,2,4,6,12;Hillside
399;5,6,10,12;Hillside
400;8;Westfield
401;3,4,8;Riverside
402;5;Old Town
403;6;Hillside
404;5,6,9,12;Hillside
405;2,6,7,9;Old Town
406;1,2,6,8,9,11;Westfield
407;8;Westfield
408;5,6,8;Old Town
409;1,2,5,6,7,8,9;Old Town
410;2,5,6,9,10;Old Town
411;8,12;Old Town
412;1,2,4,10,11;Westfield
413;1,2,4,7,9,12;Riverside
414;1,2,3,4,5,10,11;Riverside
415;6,8;Old Town
416;2,8,12;Old Town
417;1,2,3,5,6,9,11;Riverside
418;4,7,8;Hillside
419;5,7;Old Town
420;8,9,12;Old Town
421;1,6,9;Westfield
422;1,2,5,8;Old Town
423;1,2,6,8,9,11;Westfield
424;6,7,12;Westfield
425;7,11;Westfield
426;4,6;Riverside
427;10;Hillside
428;5;Hillside
429;2,6,8,11,12;Westfield
430;3,5,7,8;Riverside
431;5,7,9;Westfield
432;6,12;Westfield
433;1,2,10;Old Town
434;5,7,11;Hillside
435;5,12;Old Town
436;5,8,9;Westfield
437;1,5,6,8,12;Hillside
438;9;Westfield
439;5,7,9,12;Riverside
440;1,2,3,7,8,9;Riverside
441;9,12;Hillside
442;3,4,5,7,8;Riverside
443;5,9;Hillside
444;3,5,11;Riverside
445;8;Westfield
446;1,2,5,7,8;Hillside
447;3,4,7,10,12;Riverside
448;3,4,9,11;Riverside
449;5,6,11;Hillside
450;5,9,10;Old Town
451;5,6,7;Westfield
452;2;Westfield
453;5,7,9,10,12;Old Town
454;1,2,5,6,7;Old Town
455;1,2,8,11;Old Town
456;1,2,5;Old Town
457;5;Old Town
458;1,2,3,7,9,12;Riverside
459;6,7,10,11;Hillside
460;3,5,12;Riverside
461;5;Westfield
462;1,2,3,4,5,8,9,11;Riverside
463;10,12;Westfield
464;2,5,8,11,12;Westfield
465;5,6,12;Westfield
466;10;Old Town
467;4,10;Riverside
468;5,8,12;Hillside
469;1,5,7,9,10;Old Town
470;5,6;Westfield
471;6;Westfield
472;6,9;Old Town
473;3,4,11,12;Riverside
474;6,8,9,12;Westfield
475;3,5,6,8;Westfield
476;5,7,8,9;Old Town
477;5,7,10;Hillside
478;8;Old Town
479;5;Old Town
480;3,4,5,6,7,10;Riverside
481;8;Hillside
482;6,8,10,11;Westfield
483;5,9,12;Westfield
484;3,4,6,7,9,11,12;Riverside
485;6,9;Old Town
486;5,11;Hillside
487;1,2,9,12;Westfield
488;6,9,10,11;Hillside
489;1;Westfield
490;6,8,9,10;Westfield
491;3,4,7;Riverside
492;6,7,11;Hillside
493;5,6;Old Town
494;1,2,4,5,6,10,12;Old Town
495;1,2,3,12;Riverside
496;2,6;Westfield
497;1,3,5,10;Hillside
498;5,8,10,11,12;Hillside
499;5,11,12;Hillside
500;3,4,8,9,12;Riverside
501;5,9,10,11;Westfield
502;4,5,7;Riverside
503;1,6,8,9;Hillside
504;5,6,9;Old Town
505;5,6,9;Old Town
506;5,8,10,12;Hillside
507;5;Hillside
508;12;Old Town
509;1,3,12;Riverside
510;2,8,10,12;Westfield
511;1,2,5,12;Old Town
512;5,7,11;Old Town
513;1,6,7;Westfield
514;6,7,12;Old Town
515;1,2,5;Hillside
516;1,2,6,11;Old Town
517;7,9;Westfield
518;8,9;Westfield
519;9;Westfield
520;3,4,5,6,7,12;Riverside
521;5,7,9,10;Old Town
522;3,4,6,10,11;Riverside
523;5,11,12;Westfield
524;4;Riverside
525;5,8;Westfield
526;1,2,5,8,11;Westfield
527;3,4,5;Riverside
528;10;Hillside
529;5,7,10;Old Town
530;5,6;Hillside
531;9;Westfield
532;3,9;Riverside
533;5,11,12;Hillside
534;1,2,6,8,12;Old Town
535;1,4,8;Westfield
536;1,2,3,4,5,8;Riverside
537;6,11;Old Town
538;2,7,9,12;Hillside
539;5,8;Old Town
540;2,5,9,11;Westfield
541;1,6,7,12;Old Town
542;1,2,6,12;Riverside
543;6;Old Town
544;1,3,4,5,7,11;Riverside
545;3,4,5,6,9,10,11;Riverside
546;7,8;Westfield
547;5,12;Westfield
548;6,11;Hillside
549;12;Old Town
550;4,7,9;Riverside
551;1,2,4,5,7,9;Riverside
552;1;Westfield
553;8,12;Hillside
554;6,12;Hillside
555;5,9,12;Westfield
556;6,9,10;Riverside
557;1,2,7,12;Hillside
558;5,7,8,11,12;Westfield
559;1,2,3,7,8,9,10;Riverside
560;2,5,9;Riverside
561;1,5;Old Town
562;9;Westfield
563;7,9;Westfield
564;2;Old Town
565;6,7,10,12;Westfield
566;3,4,9;Riverside
567;4;Riverside
568;6,10,11;Westfield
569;5,6,8,10;Riverside
570;3,7,9;Riverside
571;4,5,9;Riverside
572;3,4,9;Riverside
573;7;Old Town
574;5,6,9;Hillside
575;4,5,6;Riverside
576;6,7,8,9,12;Old Town
577;1,5,9,12;Hillside
578;5,8,9;Westfield
579;3,4,5,7,8,10,12;Riverside
580;5,6,9,11,12;Old Town
581;5,8,9,12;Westfield
582;8,9,12;Westfield
583;1,2,6;Westfield
584;1,2,3,4,5,6,10;Riverside
585;8,9,10,12;Old Town
586;3,11;Hillside
587;9;Old Town
588;5,7,9,12;Old Town
589;4,5,7,9;Riverside
590;5,7,11;Hillside
591;1,2,8,9,12;Hillside
592;1,2,3,8,10,11;Riverside
593;6,9;Westfield
594;3,4,5,6,7,9,11,12;Riverside
595;5,7,10;Old Town
596;5;Hillside
597;4,5,7,10;Riverside
598;5,7,8,9;Old Town
599;1,2,7,8;Old Town
600;4,7,11,12;Hillside
601;5,9,12;Old Town
602;1,2,8,9;Westfield
603;4,8;Riverside
604;5,12;Hillside
605;5,9,11;Old Town
606;5,6,7;Hillside
607;4,5,10;Riverside
608;5,12;Westfield
609;9;Old Town
610;1,2,11;Hillside
611;7,8,9,10;Old Town
612;5,7;Old Town
613;3,6,8;Riverside
614;11,12;Old Town
615;5,7,10;Old Town
616;5;Old Town
617;3,6,9;Riverside
618;1,2,6,10;Old Town
619;3,8,9;Old Town
620;1,2,5,7;Old Town
621;5,6,9,10,11;Hillside
622;1,5,8,11;Westfield
623;1,5,10,11;Old Town
624;2,3,4,5,7,8;Riverside
625;3,4;Riverside
626;5,9,10,12;Old Town
627;3,9,10;Westfield
628;1,2,5,7,11;Old Town
629;7,9;Westfield
630;7;Hillside
631;6,7,9;Hillside
632;1,2,3,4,6,7,9,10;Riverside
633;8,10;Old Town
634;1,2,3,4,5,8,9;Riverside
635;5,6,7;Westfield
636;1,2,7,9;Hillside
637;1,2,6,10;Old Town
638;8;Old Town
639;5,6;Old Town
640;5,11;Old Town
641;5,6;Old Town
642;5,10,12;Old Town
643;4,5,9;Riverside
644;5,8,9,12;Westfield
645;7,9,11;Westfield
646;6,7,11,12;Hillside
647;3,4;Riverside
648;3,4,5,7,8;Riverside
649;4,6,12;Riverside
650;12;Hillside
651;1,2,4;Riverside
652;6,12;Old Town
653;1,2,6;Hillside
654;9;Westfield
655;3,4,6,11;Riverside
656;4,5,7;Old Town
657;5,9,10,12;Westfield
658;5,7,9;Westfield
659;1,2,5,12;Hillside
660;5,6,8,11;Westfield
661;2,8,12;Old Town
662;11;Hillside
663;8,12;Westfield
664;5,8,9;Hillside
665;5,12;Old Town
666;3,4,8,9,11;Riverside
667;9;Hillside
668;1,2,6,12;Old Town
669;7;Westfield
670;1,2,6,8,11;Old Town
671;3,4,5,6,8,9,11;Riverside
672;1,8;Hillside
673;12;Old Town
674;10,12;Hillside
675;5,6,9;Westfield
676;3,6,11;Westfield
677;2,3,4,5,7;Riverside
678;8,9;Westfield
679;5;Old Town
680;1,2,6,7;Hillside
681;11;Hillside
682;5,6,7,10,12;Westfield
683;3,5,8,10;Westfield
684;2,5,7,9,11;Westfield
685;5,8,12;Westfield
686;5,7,11;Old Town
687;1,5,8,9,10;Old Town
688;6,11,12;Westfield
689;5,8;Westfield
690;6,9;Riverside
691;1,2,5,11,12;Old Town
692;3,6,8,9,11;Riverside
693;4,6,11,12;Riverside
694;5,6,8,10,12;Riverside
695;6,11;Westfield
696;5,9;Riverside
697;8,9;Westfield
698;1,6,8,11;Hillside
699;1,2,5,12;Hillside
700;2;Hillside
701;4,5,7,8;Hillside
702;6,8,9;Hillside
703;4,6,7,11,12;Riverside
704;10;Hillside
705;7,11,12;Westfield
706;1,2,5;Westfield
707;4,6,9,10;Hillside
708;2,5,10;Hillside
709;7,9,12;Hillside
710;5,7,9,12;Hillside
711;9,12;Hillside
712;5,8,11;Old Town
713;8,9,12;Hillside
714;6,12;Old Town
715;1,5,9,10;Westfield
716;1,5,8;Old Town
717;1,2,5,7,9;Westfield
718;5,7,12;Hillside
719;11;Westfield
720;7,9;Westfield
721;1,2,8;Westfield
722;1,2,5,8;Riverside
723;1,2,3,7,11,12;Riverside
724;5,7,9;Hillside
725;5,6,7,11;Riverside
726;5;Old Town
727;7;Hillside
728;5,8,12;Old Town
729;8,9;Old Town
730;6,9;Westfield
731;3,4,5,9,10,12;Riverside
732;3,5,6,7,9,12;Riverside
733;7,9;Westfield
734;2,8,10,11;Hillside
735;3;Riverside
736;5,9,12;Old Town
737;1,2,5,6,7,8,10,11;Westfield
738;5,8;Riverside
739;7,12;Hillside
740;5;Hillside
741;12;Westfield
742;5,9;Old Town
743;11;Old Town
744;6,8;Westfield
745;4,5;Riverside
746;2,5,12;Riverside
747;4,9;Riverside
748;8;Old Town
749;4,5,12;Riverside
750;3,4,5,7,8,10,12;Riverside
751;1,2,7,8,11;Hillside
752;11;Westfield
753;12;Old Town
754;6,7,8;Hillside
755;3,6,8,9;Riverside
756;5,6,7,9,10,12;Hillside
757;3,4,5,7;Riverside
758;6,10,11,12;Old Town
759;1,5;Old Town
760;5,12;Westfield
761;9;Old Town
762;6,10,11;Old Town
763;10,12;Westfield
764;1,2,5,7,9;Old Town
765;5,7,12;Hillside
766;2,4,7,11,12;Hillside
767;5,10,12;Old Town
768;1,6,10,11;Westfield
769;3,6;Riverside
770;1,11;Old Town
771;5,6,8,10;Hillside
772;12;Hillside
773;1,2,6,7;Hillside
774;2,3,4,7;Riverside
775;1,2,9,12;Old Town
776;1,2,3,4,5;Riverside
777;3,4,6,9;Riverside
778;1,2,5,6,12;Old Town
779;1,2,6,8,9,10;Westfield
780;8,9;Old Town
781;1,2,4,5,6,8,9,10,12;Riverside
782;1,2,5,8,11;Westfield
783;4,5,6,7,12;Riverside
784;4,8,12;Old Town
785;5,7,9;Hillside
786;7,12;Hillside
787;1,2,7,10;Old Town
788;1,2,3,4,8,12;Riverside
789;8,9;Old Town
790;3,4;Riverside
791;5,7,12;Hillside
792;1,2,5,9;Westfield
793;3,5,8,10;Hillside
794;1,2,9,11,12;Old Town
795;1,6,7;Hillside
796;6;Westfield
797;10;Old Town
798;4,7,8;Old Town
799;4,12;Riverside
800;5,11,12;Westfield
