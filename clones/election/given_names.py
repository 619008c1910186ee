"""Common given names, by which a list of people is told from a list of films, dishes or places.

The list was written by a model. It need not be whole, since it judges a list of names and not each name.
Names that are mostly ordinary words or places, such as Apple, May and Georgia, are left out.
"""

_NAMES = """
aaron abdul abigail adam adrian agnes agnieszka ahmad ahmed aidan aileen ailsa aisha alain alan alasdair
alastair albert alberto alec alejandro aleksander alessandro alex alexander alexandra alexei alexis alfred
ali alice alicia alison alistair allan allison amanda amelia amir amit amy ana anders andre andrea andreas
andrei andrew andrzej andy angela angus anita ann anna anne annette annie anthony antoine anton antonio
aoife archie arjun arlette arnold arthur ashley audrey barack barbara barry beata beatrice becky ben
benjamin benoit bernadette bernard bernie beth betsy betty beverley bill billy bjorn bob bobby boris brad
bradley brandon brenda brendan brian bridget bruce bruno bryan callum calum cameron camille carl carla
carlo carlos carmen carol carole caroline carolyn catherine cathy catriona cecilia charles charlie
charlotte cheryl chloe chris christian christiane christina christine christoph christophe christopher
ciaran cindy claire clara clare claude claudia colin colm connor conor corinne craig cristina cynthia
damian damien dan daniel daniela danielle danny darren dave david davie dawn dean debbie deborah declan
deirdre denis denise dennis derek diana diane diego dieter dmitri dominic dominique don donald donna
doreen dorothy doug dougie douglas drew duncan dylan eamon ed eddie eduardo edward eileen elaine eleanor
elena elizabeth ellen emily emma emmanuel enrique eric erica erik erin esther euan eugene eva eve evelyn
ewa ewan fatima felix fergus fernando finlay fiona florian frances francesca francesco francis francisco
francois francoise frank franz fraser fred frederic frederick gabriel gabriela gail gareth garry gary
gavin gemma geoff geoffrey george gerald gerard gerhard gerry gill gillian giorgia giovanni giulia
giuseppe glen glenn gloria gordon graeme graham grant greg gregg gregor gregory grzegorz guillaume gustavo
hamish hannah hans harold harriet harry hassan hazel heather hector heidi helen helena helmut henri henrik
henry hilary hillary hiroshi howard hugh hugo iain ian ibrahim igor imran ines ingrid irene irina isaac
isabel isabella isabelle isobel ivan jack jackie jacob jacqueline jacques jake james jamie jan jane janet
janice jason javier jean jeff jeffrey jennifer jenny jens jeremy jerry jesse jessica jill jim jimmy jo
joan joanna joanne joao joe joel johan johann johannes john johnny jon jonas jonathan jorge jose josef
joseph josephine josh joshua joyce juan judith judy julia julian julie julien june jurgen justin kamala
karen karin karl katarzyna kate katherine kathleen kathryn kathy katie katrin keir keith kelly ken kenji
kenneth kenny kerry kevin kieran kim kirsten kirsty klaus krzysztof kurt kyle larry lars laura lauren
laurence laurent lawrence leah lee leo leon leonard lesley leslie lewis liam linda lindsay lionel lisa liz
lorna lorraine louis louise luca lucas lucia lucy luis luke lynn lynne maciej magdalena maggie malcolm
malgorzata manuel marc marcel marcin marco marcus marek margaret maria marian marianne marie marina mario
marion mark markus marta martha martin martina mary mateusz matt matteo matthew matthias maureen maurice
max megan mehmet melanie melissa mhairi michael michal michel michele michelle mick miguel mike mikhail
miriam mohamed mohammad mohammed moira monica monika morag muhammad murray mustafa nadia nancy naomi
natalia natalie natasha nathalie nathan neil niall niamh nicholas nick nicola nicolas nicole nigel nina
noah noel nora norma norman olaf olga oliver olivia olivier omar oscar owen pablo paddy pam pamela paolo
pascal pat patricia patrick paul paula pauline pawel pedro pete peter petra phil philip philipp philippe
phillip pierre pieter piotr priya rachel rafael rahul raj ralph ramon raphael raul ray raymond rebecca
rene rhona ricardo richard rick rita rob robbie robert roberto robin rod roddy roger roland ron ronald
ronnie rory rosa rosemary ross roy russell ruth ryan sabine sally sam samantha samuel sandra sandy sanjay
sara sarah scott seamus sean sebastian sergei sergio shane sharon shaun sheena sheila shirley shona silvia
simon simone sinead siobhan sofia sonia sophia sophie stanley stefan stefano stephanie stephen steve
steven stewart stuart sue susan susanne suzanne sven sylvia tanya ted teresa terry theo theresa thierry
thomas tim timothy tina tobias todd tom tomas tomasz tommy tony tracey tracy trevor troy tyler ursula
valerie vanessa veronica vicky victor victoria viktor vincent vladimir walter wayne wendy werner will
william willie wojciech wolfgang xavier yuri yusuf yves yvonne zoe zofia
"""
GIVEN_NAMES = frozenset(_NAMES.split())
