concrete PhrasebookFre of Phrasebook = open Prelude, Shared, ResFre in {
  flags language = fr ;

  -- Whole phrases
  lincat Phrase, Greeting, Sentence, Question = Str ;
  lin
    Greet greeting = greeting ++ fullStop ;
    Say sentence = sentence ++ fullStop ;
    Ask question = question ++ optStr (spaced "?") ;
    ExcuseAndAsk question = ("pardon" | "excusez-moi") ++ comma ++ Ask question ;
    Please address favour =
      choose address favour.imperative ++ optStr (please address) ++ fullStop ;
    OrderPlease address order = order ! Pos ++ please address ++ fullStop ;
    WishPlease address order = "je voudrais" ++ OrderPlease address order ;
    BillPlease address = glue "l'" "addition" ++ please address ++ fullStop ;
    Help = ("au secours" | "à l'aide") ++ (spaced "!" | mark "." | []) ;

    Hello = "bonjour" | "salut" ;
    GoodMorning = "bonjour" ;
    GoodEvening = "bonsoir" ;
    GoodNight = "bonne nuit" ;
    Goodbye = "au revoir" ;
    SeeYouTomorrow = "à demain" ;
    GoodTrip = "bon voyage" ;
    Cheers = "santé" ;
    Thanks = "merci" ;
    ManyThanks = "merci beaucoup" ;
    YouAreWelcome = "de rien" ;
    Sorry = "je regrette" | strOpt "je suis" ++ ("désolé" | "désolée") ;
    ExcuseMe = "pardon" | "excusez-moi" ;
    Yes = "oui" ;
    No = "non" ;
    NoThanks = "non" ++ comma ++ "merci" ;
  oper please : Addressing -> Str =
    \address -> comma ++ "s'il" ++ choose address (byRegister "vous" "te") ++ "plaît" ;

  -- Statements and clauses
  lincat
    Statement = Str ;
    Clause = Proposition ;
  lin
    Affirm what = what.stated ! Pos ;
    Deny what = what.stated ! Neg ;
    State statement = statement ;
    Unfortunately statement = "malheureusement" ++ comma ++ statement ;
    IThink statement = "je" ++ ("pense" | "crois") ++ que ++ statement ;
    Because effect cause = effect ++ "parce" ++ que ++ cause ;
    IDontKnow query = "je ne sais pas" ++ query.indirect ;
    HereIsMy thing = "voici" ++ my thing ;
    ILostMy thing = glue "j'" "ai" ++ "perdu" ++ my thing ;

    About = clause ;
    Named who name = clause who (phrase sAppeler.finite name.s) ;
    ItemIs item quality = clause item (being quality) ;
    Costs item count currency =
      clause item (phrase (verb "coûter").finite (counted count currency)) ;
    PlaceIs place status = clause place (being status) ;
    Departs service time = clause service (phrase partir.finite time) ;
    Arrives service time = clause service (phrase (verb "arriver").finite time) ;
    Delayed service = clause service (phrase etre "en retard") ;
  oper my : Word -> Str = \thing -> byGender "mon" "ma" ! thing.gender ++ thing.s ;

  -- Questions
  lincat Query = Inquiry ;
  lin
    Whether what = what.asked | optStr estCeQue ++ what.stated ! Pos ;
    Directly query = query.direct ;
    DoYouKnow address query = choose address (byRegister "savez-vous" "sais-tu") ++ query.indirect ;
    CouldYou address favour =
      choose address (byRegister "pourriez-vous" "pourrais-tu" | byRegister "pouvez-vous" "peux-tu")
      ++ choose address favour.infinitive ++ strOpt (please address) ;
    IsThereNearby venue =
      ("y a-t-il" | estCeQue ++ "il y a")
      ++ byNumber (un ! venue.gender) "des" ! venue.number ++ venue.s ++ "près d'ici" ;
    HowAreYou address = "comment" ++ choose address (byRegister "allez-vous" ("vas-tu" | "ça va")) ;
    WhatIsYourName address =
      let what = clause (you Masc address) (phrase sAppeler.finite [])
      in "comment" ++ (what.asked | what.stated ! Pos) ;

    WhereIs place = nounInquiry "où" (etre | (reflexive (verb "trouver")).finite) place ;
    HowToGetTo place = {direct, indirect = "comment aller" ++ place.to} ;
    WhereIsMy thing = nounInquiry "où" etre (subject (my thing) Il thing.gender) ;
    HowMuch = nounInquiry "combien" (verb "coûter").finite ;
    WhenDeparts = nounInquiry ("quand" | "à quelle heure") partir.finite ;
    WhenArrives = nounInquiry ("quand" | "à quelle heure") (verb "arriver").finite ;
    WhenOpens = nounInquiry ("quand" | "à quelle heure") (verb "ouvrir").finite ;
    WhenCloses = nounInquiry ("quand" | "à quelle heure") (verb "fermer").finite ;
    WhenDoing who action = inquiry "quand" (clause who (Doing action)) ;
    When who modal action = inquiry "quand" (clause who (governed modal action)) ;
    Where who modal action = inquiry "où" (clause who (governed modal action)) ;
    WhatTime = {direct = "quelle heure est-il" ; indirect = "quelle heure il est"} ;

  -- People
  lincat
    Person = Subject ;
    Address = Addressing ;
  lin
    Formal = addressing Polite ;
    Familiar = addressing Intimate ;
    YouMale = you Masc ;
    YouFemale = you Fem ;
    IMale = subject (elided "je") Je Masc ** {full = "je"} ;
    IFemale = IMale ** {gender = Fem} ;
    We = subject "nous" Nous Masc ;
    WeFemale = subject "nous" Nous Fem ;
    He = subject "il" Il Masc ;
    She = subject "elle" Il Fem ;
    MyHusband = subject "mon mari" Il Masc ;
    MyWife = subject "ma femme" Il Fem ;
    MySon = subject "mon fils" Il Masc ;
    MyDaughter = subject "ma fille" Il Fem ;

  -- What is said of a person
  lincat
    Predicate = VerbPhrase ;
    Modal = Auxiliary ;
    Plan, Action = Activity ;
    Language, Allergen = Str ;
  lin
    Hungry = phrase avoir "faim" ;
    Thirsty = phrase avoir "soif" ;
    Tired = being (adjective "fatigué") ;
    Ill = being (adjective "malade") ;
    Ready = being (adjective "prêt") ;
    Vegetarian = being (adjective "végétarien") ;
    Understand = phrase (likePrendre "com").finite [] ;
    HaveReservation = transitive avoir (indefinite Fem "réservation") ;
    ReservationUnder name =
      transitive avoir (indefinite Fem ("réservation au nom" ++ de ++ name.s)) ;
    Speak = phrase (verb "parler").finite ;
    AllergicTo allergen = being (around [] (adjective "allergique") allergen) ;
    Have = transitive avoir ;
    Need, NeedHelper = \object -> phrase avoir ("besoin" ++ de ++ object ! Pos) ;
    Want = transitive vouloir ;
    WouldLike = withObject (head voudrais vouloir) ;
    Doing plan = transitive plan.finite plan.object ;
    Intend = governed ;

    Can =
      let peux = forms "peux" "peux" "peut" "pouvons" "pouvez" "peuvent"
      in auxiliary (head peux peux ** {puis = True}) ;
    -- "Je ne dois pas" would mean that I must not.
    HaveTo = head (forms "dois" "dois" "doit" "devons" "devez" "doivent") avoir
      ** {link = byPolarity [] ("besoin" ++ de)} ;
    WantTo = auxiliary (head vouloir vouloir) ;
    WouldLikeTo = auxiliary (head voudrais vouloir) ;
    Untimed action = action ;
    Timed action time = action ** {object = \\polarity => action.object ! polarity ++ time} ;

    Arrive = activity (verb "arriver") [] ;
    Leave = activity partir [] ;
    CheckIn = activity (reflexive (verb "enregistrer")) [] ;
    CheckOut = activity (verb "libérer" "libèr") "la chambre" ;
    GetOff = activity descendre [] ;
    ChangeTrains = activity (verb "changer") "de train" ;
    HaveBreakfast = activity (likePrendre []) "le petit-déjeuner" ;
    Pay = activity payer [] ;
    PayByCard = activity payer "par carte" ;
    PayInCash = activity payer ("en espèces" | "en liquide") ;
    CancelReservation = activity (verb "annuler") "la réservation" ;
    Book order = verb "réserver" ** {object = order} ;
    Buy order = verb "acheter" "achèt" ** {object = order} ;
    GoTo place =
      activity (verb "aller" (forms "vais" "vas" "va" "allons" "allez" "vont")) place.to ;
    StayNights count = activity (verb "rester") (counted count (noun "nuit" Fem)) ;

    English = "anglais" ; German = "allemand" ; French = "français" ;
    Spanish = "espagnol" ; Swedish = "suédois" ;
    Nuts = "aux fruits à coque" | "aux noix" ; Gluten = "au gluten" ;
    Milk = "au lait" ; Penicillin = "à la pénicilline" ;
  oper payer : Verb = verb "payer" "pai" ;

  -- Favours
  lincat
    Favour = Request ;
    Helper = Object ;
    Belonging = Word ;
  lin
    HelpMe = request "aidez-moi" "aide-moi" "m'aider" [] ;
    CallMe = request "appelez-moi" "appelle-moi" "m'appeler" [] ;
    CallPolice = request "appelez" "appelle" "appeler" "la police" ;
    SpeakSlowly = request "parlez" "parle" "parler" "plus lentement" ;
    RepeatThat = request "répétez" "répète" "répéter" [] ;
    WriteItDown = request "écrivez-le" "écris-le" "l'écrire" [] ;
    WaitHere = request "attendez" "attends" "attendre" "ici" ;
    FillInForm = request "remplissez" "remplis" "remplir" "ce formulaire" ;
    Call helper = request "appelez" "appelle" "appeler" (helper ! Pos) ;
    BringMe goods = request "apportez-moi" "apporte-moi" "m'apporter" (goods ! Pos) ;
    TakeMeTo place = request "emmenez-moi" "emmène-moi" "m'emmener" place.to ;
    WakeMe = request "réveillez-moi" "réveille-moi" "me réveiller" ;
    ShowYour thing =
      let your =
        byRegister ("votre" ++ thing.s) (byGender "ton" "ta" ! thing.gender ++ thing.s) in {
        imperative =
          \\register => byRegister "montrez-moi" "montre-moi" ! register ++ your ! register ;
        infinitive = \\register => "me montrer" ++ your ! register
      } ;

    Doctor = indefinite Masc "médecin" ;
    Dentist = indefinite Masc "dentiste" ;
    Ambulance = indefinite Fem "ambulance" ;
    Taxi = indefinite Masc "taxi" ;
    Passport = word "passeport" Masc ;
    Key = word "clé" Fem ;
    Wallet = word "portefeuille" Masc ;
    Phone = word ("téléphone" | "portable") Masc ;
    Suitcase = word "valise" Fem ;

  -- Orders and bookings
  lincat
    Order, Goods = Object ;
    Terms, Period = Str ;
  lin
    Just goods = goods ;
    OnTerms goods terms = \\polarity => goods ! polarity ++ terms ;
    ForPeople count = "pour" ++ counted count (noun "personne" Fem) ;
    ForPeriod period = period ;
    ForPeopleAndPeriod count period = ForPeople count ++ period ;
    ForNights count = "pour" ++ counted count (noun "nuit" Fem) ;
    ForDay day = "pour" ++ day ;
    ForDayAt day hour = ForDay day ++ hour ;
    FromTo first last = "du" ++ first ++ "au" ++ last ;

    Single kind = indefinite kind.gender (whole kind Sg) ;
    Such quality kind = indefinite kind.gender
      (preOrPost quality.precedes (quality.s ! kind.gender ! Sg) (kind.s ! Sg) ++ kind.tail) ;
    Counted count kind = \\_ => counted count kind ;

  -- Things
  lincat
    Item = Subject ;
    Kind, Room, Ticket = Noun ;
    Amenity = Str ;
    Quality = Inflected ;
    Adjective = {s : Inflected ; precedes : Bool} ;
  lin
    The kind = subject (definite kind.gender Sg ++ whole kind Sg) Il kind.gender ;
    This kind =
      let ce = byGender (beforeVowel "ce" "cet") "cette" ! kind.gender
      in subject (ce ++ whole kind Sg) Il kind.gender ;
    These kind = subject ("ces" ++ whole kind Pl) Ils kind.gender ;

    Coffee = noun "café" Masc ;
    Tea = noun "thé" Masc ;
    CupOfTea = irregular "tasse de thé" "tasses de thé" Fem ;
    Beer = noun "bière" Fem ;
    GlassOfWine = irregular "verre de vin" "verres de vin" Masc ;
    BottleOfWater = irregular "bouteille d'eau" "bouteilles d'eau" Fem ;
    Sandwich = noun "sandwich" Masc ;
    Salad = noun "salade" Fem ;
    Pizza = noun "pizza" Fem ;
    Table = noun "table" Fem ;
    Car = noun "voiture" Fem ;
    Towel = noun "serviette" Fem ;
    CityMap = irregular "plan de la ville" "plans de la ville" Masc ;
    Receipt = noun "reçu" Masc ;
    AnyRoom, AnyTicket = \kind -> kind ;
    RoomWith room amenity = modified room ("avec" ++ amenity) ;
    TicketTo ticket city = modified ticket ("pour" ++ city.s) ;
    PlainRoom = noun "chambre" Fem ;
    SingleRoom = irregular "chambre simple" "chambres simples" Fem ;
    DoubleRoom = irregular "chambre double" "chambres doubles" Fem ;
    Breakfast = "petit-déjeuner" ; Shower = "douche" ; Balcony = "balcon" ;
    SeaView = "vue sur la mer" ;
    PlainTicket = noun "billet" Masc ;
    ReturnTicket = irregular "billet aller-retour" "billets aller-retour" Masc ;

    Simply quality = quality.s ;
    Very quality = around "très" quality.s [] ;
    Too quality = around "trop" quality.s [] ;
    Good = preceding "bon" ; Large = preceding "grand" ; Small = preceding "petit" ;
    Cheap = {s = invariable "bon marché" ; precedes = False} ;
    Expensive = following "cher" ; Hot = following "chaud" ; Cold = following "froid" ;
    Clean = following "propre" ; Dirty = following "sale" ; Quiet = following "calme" ;
  oper
    preceding : Str -> Adjective = \bon -> {s = adjective bon ; precedes = True} ;
    following : Str -> Adjective = \cher -> {s = adjective cher ; precedes = False} ;

  -- Places and transport
  lincat
    Place = Subject ** {to : Str} ;
    Venue = Word ** {number : Number} ;
    Status = Inflected ;
    Service = Subject ;
    Vehicle = Str ;
  lin
    TheVenue venue = placeWith venue [] ;
    Nearest venue =
      let proche = adjective "proche" ! venue.gender ! venue.number
      in placeWith venue (definite venue.gender venue.number ++ "plus" ++ proche) ;
    Station = singular "gare" Fem ;
    Airport = singular "aéroport" Masc ;
    BusStop = singular "arrêt de bus" Masc ;
    Hotel = singular "hôtel" Masc ;
    Restaurant = singular "restaurant" Masc ;
    Museum = singular "musée" Masc ;
    Bank = singular "banque" Fem ;
    Pharmacy = singular "pharmacie" Fem ;
    Hospital = singular "hôpital" Masc ;
    Supermarket = singular "supermarché" Masc ;
    Beach = singular "plage" Fem ;
    Toilet = word "toilettes" Fem ** {number = Pl} ;
    Open = adjective "ouvert" ; Closed = adjective "fermé" ;
    Nearby = invariable "près d'ici" ; FarAway = invariable "loin" ;
    OnTheLeft = invariable "à gauche" ; OnTheRight = invariable "à droite" ;

    TheVehicle vehicle = subject (definite Masc Sg ++ vehicle) Il Masc ;
    Next vehicle = TheVehicle ("prochain" ++ vehicle) ;
    TheVehicleTo vehicle city = TheVehicle (vehicle ++ "pour" ++ city.s) ;
    NextTo vehicle city = Next (vehicle ++ "pour" ++ city.s) ;
    Train = "train" ; Bus = "bus" ; Ferry = "ferry" ;
  oper
    singular : Str -> Gender -> Venue = \s, gender -> word s gender ** {number = Sg} ;
    placeWith : Venue -> Str -> Place = \venue, tail ->
      subject (definite venue.gender venue.number ++ venue.s ++ tail)
        (case venue.number of {Sg => Il ; Pl => Ils}) venue.gender
      ** {to = toThe venue.gender venue.number ++ venue.s ++ tail} ;

  -- Numbers
  lincat
    Count, Numeral = Quantity ;
    Currency = Noun ;
  lin
    InWords numeral = numeral ;
    InDigits digits = several digits.s ;
    DigitOne = {s = \\_ => "1" ; number = Sg} ;
    One = {s = un ; number = Sg} ; Two = several "deux" ; Three = several "trois" ;
    Four = several "quatre" ; Five = several "cinq" ; Six = several "six" ;
    Seven = several "sept" ; Eight = several "huit" ; Nine = several "neuf" ;
    Ten = several "dix" ; Eleven = several "onze" ; Twelve = several "douze" ;
    Euro = noun "euro" Masc ; Dollar = noun "dollar" Masc ;
    Pound = noun "livre" Fem ; Krona = noun "couronne" Fem ;

  -- Times
  lincat Time, Hour, Day, Date, Weekday, Month = Str ;
  lin
    OnDay, AtHour, OnWeekday = \time -> time ;
    OnDayAt day hour = day ++ hour ;
    OClock count = "à" ++ counted count (noun "heure" Fem) ;
    HalfPast numeral = OClock numeral ++ "et demie" ;
    Today = "aujourd'hui" ; Tonight = "ce soir" ; Tomorrow = "demain" ;
    OnDate date = "le" ++ date ;
    DayOf day month = day.s ++ month ;
    FirstOf month = "1er" ++ month ;
    Monday = "lundi" ; Tuesday = "mardi" ; Wednesday = "mercredi" ; Thursday = "jeudi" ;
    Friday = "vendredi" ; Saturday = "samedi" ; Sunday = "dimanche" ;
    January = "janvier" ; February = "février" ; March = "mars" ; April = "avril" ;
    May = "mai" ; June = "juin" ; July = "juillet" ; August = "août" ;
    September = "septembre" ; October = "octobre" ; November = "novembre" ; December = "décembre" ;
}
