concrete PhrasebookSwe of Phrasebook = open Prelude, Shared, ResSwe in {
  flags language = sv ;

  -- Whole phrases
  lincat Phrase, Greeting, Sentence, Question = Str ;
  lin
    Greet greeting = greeting ++ fullStop ;
    Say sentence = sentence ++ fullStop ;
    Ask question = question ++ questionMark ;
    ExcuseAndAsk question = "ursäkta" ++ comma ++ question ++ questionMark ;
    Please address favour =
      let words = choose address favour.imperative
      in ("var snäll och" ++ words | words ++ optStr (comma ++ "tack")) ++ fullStop ;
    OrderPlease address order = address.s ++ order ! Pos ++ comma ++ "tack" ++ fullStop ;
    WishPlease address order =
      "jag" ++ ("skulle vilja" | "vill") ++ "ha" ++ OrderPlease address order ;
    BillPlease address = address.s ++ "notan" ++ comma ++ "tack" ++ fullStop ;
    Help = "hjälp" ++ exclamationMark ;

    Hello = "hej" ;
    GoodMorning = "god morgon" ;
    GoodEvening = "god kväll" ;
    GoodNight = "god natt" ;
    Goodbye = "hej då" ;
    SeeYouTomorrow = "vi ses i morgon" ;
    GoodTrip = "trevlig resa" ;
    Cheers = "skål" ;
    Thanks = "tack" ;
    ManyThanks = "tack så mycket" ;
    YouAreWelcome = "varsågod" ;
    Sorry = "förlåt" ;
    ExcuseMe = "ursäkta" ++ strOpt "mig" ;
    Yes = "ja" ;
    No = "nej" ;
    NoThanks = "nej" ++ strOpt (mark ",") ++ "tack" ;

  -- Statements and clauses
  lincat
    Statement = WordOrder => Str ;
    Clause = Proposition ;
  lin
    Affirm what = what ! Pos ;
    Deny what = what ! Neg ;
    State statement = statement ! Main ;
    Unfortunately statement = "tyvärr" ++ statement ! Inverted ;
    IThink statement = "jag tror att" ++ statement ! Subordinate ;
    Because effect cause = effect ! Main ++ ("eftersom" | "för att") ++ cause ! Subordinate ;
    IDontKnow query = "jag vet inte" ++ query.indirect ;
    HereIsMy thing = "här är" ++ my thing ;
    ILostMy thing = "jag har tappat" ++ optStr "bort" ++ my thing ;

    About = clause ;
    Named who name = clause who (phrase "heter" name.s) ;
    ItemIs item quality = clause item (being quality) ;
    Costs item count currency = clause item (phrase "kostar" (counted count currency)) ;
    PlaceIs = clause ;
    Departs service time = clause service (phrase ("går" | "avgår") time) ;
    Arrives service time = clause service (phrase "kommer" ("fram" ++ time)) ;
    Delayed service = clause service (being (adjective "försenad" "försenat" "försenade")) ;
  oper my : Owned -> Str = \thing -> byGender "min" "mitt" ! thing.gender ++ thing.s ;

  -- Questions
  lincat Query = Inquiry ;
  lin
    Whether what = what ! Pos ! Inverted ;
    Directly query = query.direct ;
    DoYouKnow address query = "vet" ++ (you address).s ++ query.indirect ;
    CouldYou address favour =
      ("skulle" ++ (you address).s ++ "kunna" | "kan" ++ (you address).s)
      ++ choose address favour.infinitive ;
    IsThereNearby venue =
      "finns det" ++ indefinite venue.gender venue.s ! (Neg | Pos) ++ "i närheten" ;
    HowAreYou address = "hur mår" ++ (you address).s ;
    WhatIsYourName address = "vad heter" ++ (you address).s ;

    WhereIs place = inquiry "var" (clause place (phrase ("ligger" | "är" | "finns") [])) ;
    HowToGetTo place = inquiry "hur" (clause IMale (phrase "kommer" ("till" ++ place.s))) ;
    WhereIsMy thing = inquiry "var" (clause (subject (my thing) (Singular En)) (phrase "är" [])) ;
    HowMuch item = inquiry ("hur mycket" | "vad") (clause item (phrase "kostar" [])) ;
    WhenDeparts service = inquiry "när" (clause service (phrase ("går" | "avgår") [])) ;
    WhenArrives service = inquiry "när" (clause service (phrase "kommer" (optStr "fram"))) ;
    WhenOpens place = inquiry "när" (clause place (phrase "öppnar" [])) ;
    WhenCloses place = inquiry "när" (clause place (phrase "stänger" [])) ;
    WhenDoing who action = inquiry "när" (clause who (Doing action)) ;
    When who modal action = inquiry "när" (clause who (governed modal action)) ;
    Where who modal action = inquiry "var" (clause who (governed modal action)) ;
    WhatTime =
      inquiry ("vad" | "hur mycket") (clause (subject "klockan" (Singular En)) (phrase "är" [])) ;

  -- People
  lincat
    Person = Subject ;
    Address = Addressing ;
  lin
    Formal = addressing Polite ;
    Familiar = addressing Intimate ;
    YouMale, YouFemale = you ;
    IMale, IFemale = subject "jag" (Singular En) ;
    We, WeFemale = subject "vi" Plural ;
    He = subject "han" (Singular En) ;
    She = subject "hon" (Singular En) ;
    MyHusband = subject "min man" (Singular En) ;
    MyWife = subject "min fru" (Singular En) ;
    MySon = subject "min son" (Singular En) ;
    MyDaughter = subject "min dotter" (Singular En) ;

  -- What is said of a person
  lincat
    Predicate = VerbPhrase ;
    Modal = Auxiliary ;
    Plan, Action = Activity ;
    Language, Allergen = Str ;
  lin
    Hungry = being (adjective "hungrig") ;
    Thirsty = being (adjective "törstig") ;
    Tired = being (adjective "trött" "trött" "trötta") ;
    Ill = being (adjective "sjuk") ;
    Ready = phrase "är" "redo" ;
    Vegetarian = being (adjective "vegetarian" "vegetarian" "vegetarianer") ;
    Understand = phrase "förstår" [] ;
    HaveReservation = transitive "har" (indefinite En "bokning") ;
    ReservationUnder name = transitive "har" (indefinite En ("bokning i namnet" ++ name.s)) ;
    Speak = phrase ("talar" | "pratar") ;
    AllergicTo allergen =
      being (\\agreement => adjective "allergisk" ! agreement ++ "mot" ++ allergen) ;
    Have = transitive "har" ;
    Need, NeedHelper = transitive "behöver" ;
    Want order = governed WantTo (activity "ha" "har" [] ** {object = order}) ;
    WouldLike order = governed WouldLikeTo (activity "ha" "har" [] ** {object = order}) ;
    Doing plan = transitive plan.present plan.object ;
    Intend = governed ;

    Can = auxiliary "kan" "kan" ;
    HaveTo = auxiliary "måste" "behöver" ;
    WantTo = auxiliary "vill" "vill" ;
    WouldLikeTo = auxiliary "skulle" "vill" ** {link = byPolarity "vilja" []} ;
    Untimed action = action ;
    Timed action time = action ** {object = \\polarity => action.object ! polarity ++ time} ;

    Arrive = activity "komma" "kommer" "fram" ;
    Leave = activity "åka" "åker" [] ;
    CheckIn = activity "checka" "checkar" "in" ;
    CheckOut = activity "checka" "checkar" "ut" ;
    GetOff = activity "gå" "går" "av" ;
    ChangeTrains = activity "byta" "byter" "tåg" ;
    HaveBreakfast = activity "äta" "äter" "frukost" ;
    Pay = activity "betala" "betalar" [] ;
    PayByCard = activity "betala" "betalar" "med kort" ;
    PayInCash = activity "betala" "betalar" "kontant" ;
    CancelReservation = activity "avbeställa" "avbeställer" "bokningen" ;
    Book order = activity "boka" "bokar" [] ** {object = order} ;
    Buy order = activity "köpa" "köper" [] ** {object = order} ;
    GoTo place = case place.byVehicle of {
      True => activity "åka" "åker" ("till" ++ place.s) ;
      False => activity "gå" "går" ("till" ++ place.s)
    } ;
    StayNights count = activity "stanna" "stannar" (strOpt "i" ++ counted count natt) ;

    English = "engelska" ; German = "tyska" ; French = "franska" ;
    Spanish = "spanska" ; Swedish = "svenska" ;
    Nuts = "nötter" ; Gluten = "gluten" ; Milk = "mjölk" ; Penicillin = "penicillin" ;
  oper natt : Noun = noun "natt" "natten" "nätter" "nätterna" ;

  -- Favours
  oper Owned : Type = {s : Str ; gender : Gender} ;
  lincat
    Favour = Request ;
    Helper = Object ;
    Belonging = Owned ;
  lin
    HelpMe = request "hjälp" "hjälpa" "mig" ;
    CallMe = request "ring" "ringa" "mig" ;
    CallPolice = request "ring" "ringa" "polisen" ;
    SpeakSlowly = request "tala" "tala" "långsammare" | request "prata" "prata" "långsammare" ;
    RepeatThat = request "upprepa" "upprepa" "det" ;
    WriteItDown = request "skriv" "skriva" "ner det" ;
    WaitHere = request "vänta" "vänta" "här" ;
    FillInForm = request "fyll" "fylla" "i det här formuläret" ;
    Call helper = request "ring" "ringa" (optStr "efter" ++ helper ! Pos) ;
    BringMe goods = request "ge" "ge" ("mig" ++ goods ! Pos) ;
    TakeMeTo place = request "ta" "ta" ("mig till" ++ place.s) ;
    WakeMe hour = request "väck" "väcka" ("mig" ++ hour) ;
    ShowYour thing =
      request "visa" "visa" ("mig" ++ byGender "din" "ditt" ! thing.gender ++ thing.s) ;

    Doctor = indefinite En "läkare" ;
    Dentist = indefinite En "tandläkare" ;
    Ambulance = indefinite En "ambulans" ;
    Taxi = indefinite En "taxi" ;
    Passport = word "pass" "passet" ;
    Key = word "nyckel" "nyckeln" ;
    Wallet = word "plånbok" "plånboken" ;
    Phone = word "telefon" "telefonen" | word "mobil" "mobilen" ;
    Suitcase = word "resväska" "resväskan" ;

  -- Orders and bookings
  lincat
    Order, Goods = Object ;
    Terms, Period = Str ;
  lin
    Just goods = goods ;
    OnTerms goods terms = \\polarity => goods ! polarity ++ terms ;
    ForPeople count = "för" ++ counted count (noun "person" "personen" "personer" "personerna") ;
    ForPeriod period = period ;
    ForPeopleAndPeriod count period = ForPeople count ++ period ;
    ForNights count = ("för" | "i") ++ counted count natt ;
    ForDay day = "till" ++ day.bare ;
    ForDayAt day hour = ForDay day ++ hour ;
    FromTo first last = "från" ++ first ++ "till" ++ last ;

    Single kind = indefinite kind.serving (kind.s ! Sg) ;
    Such quality kind = indefinite kind.serving (quality ! Singular kind.serving ++ kind.s ! Sg) ;
    Counted count kind = \\_ => counted count kind ;

  -- Things
  lincat
    Item = Subject ;
    Kind, Room, Ticket = Noun ;
    Amenity = Str ;
    Quality, Adjective = Inflected ;
  lin
    The kind = subject (kind.definite ! Sg) (Singular kind.gender) ;
    This kind =
      let den = byGender "den" "det" ! kind.gender
      in subject (den ++ "här" ++ kind.definite ! Sg) (Singular kind.gender) ;
    These kind = subject ("de här" ++ kind.definite ! Pl) Plural ;

    Coffee = noun "kaffe" "kaffet" "kaffe" "kaffena" ** {serving = En} ;
    Tea = noun "te" "teet" "te" "teerna" ** {serving = En} ;
    CupOfTea = modified (noun "kopp" "koppen" "koppar" "kopparna") "te" ;
    Beer = noun "öl" "ölen" "öl" "ölen" ;
    GlassOfWine = modified (noun "glas" "glaset" "glas" "glasen") "vin" ;
    BottleOfWater = modified (noun "flaska" "flaskan" "flaskor" "flaskorna") "vatten" ;
    Sandwich = noun "smörgås" "smörgåsen" "smörgåsar" "smörgåsarna" ;
    Salad = noun "sallad" "salladen" "sallader" "salladerna" ;
    Pizza = noun "pizza" "pizzan" "pizzor" "pizzorna" ;
    Table = noun "bord" "bordet" "bord" "borden" ;
    Car = noun "bil" "bilen" "bilar" "bilarna" ;
    Towel = noun "handduk" "handduken" "handdukar" "handdukarna" ;
    CityMap = noun "stadskarta" "stadskartan" "stadskartor" "stadskartorna" ;
    Receipt = noun "kvitto" "kvittot" "kvitton" "kvittona" ;
    AnyRoom, AnyTicket = \kind -> kind ;
    RoomWith room amenity = modified room ("med" ++ amenity) ;
    TicketTo ticket city = modified ticket ("till" ++ city.s) ;
    PlainRoom = rum [] ; SingleRoom = rum "enkel" ; DoubleRoom = rum "dubbel" ;
    Breakfast = "frukost" ; Shower = "dusch" ; Balcony = "balkong" ; SeaView = "havsutsikt" ;
    PlainTicket = biljett [] ; ReturnTicket = biljett "tur- och retur" ;

    Simply quality = quality ;
    Very quality = \\agreement => "mycket" ++ quality ! agreement ;
    Too quality = \\agreement => "för" ++ quality ! agreement ;
    Good = \\_ => "bra" ; Cheap = adjective "billig" ; Expensive = adjective "dyr" ;
    Large = adjective "stor" ; Small = adjective "liten" "litet" "små" ; Hot = adjective "varm" ;
    Cold = adjective "kall" ; Clean = adjective "ren" ; Dirty = adjective "smutsig" ;
    Quiet = adjective "lugn" ;
  oper
    rum : Str -> Noun =
      \kind -> noun (kind + "rum") (kind + "rummet") (kind + "rum") (kind + "rummen") ;
    biljett : Str -> Noun = \kind ->
      let stem = kind + "biljett" in noun stem (stem + "en") (stem + "er") (stem + "erna") ;

  -- Places and transport. One says "åka" of a longer way, and "gå" of a walk.
  lincat
    Place = Subject ** {byVehicle : Bool} ;
    Venue = Word ** {byVehicle : Bool} ;
    Status = VerbPhrase ;
    Service = Subject ;
    Vehicle = Word ;
  lin
    TheVenue venue = venue ** subject venue.definite (Singular venue.gender) ;
    Nearest venue = venue ** subject ("närmaste" ++ venue.s) (Singular venue.gender) ;
    Station = distant "station" "stationen" | distant "tågstation" "tågstationen" ;
    Airport = distant "flygplats" "flygplatsen" ;
    BusStop = close "busshållplats" "busshållplatsen" ;
    Hotel = distant "hotell" "hotellet" ;
    Restaurant = close "restaurang" "restaurangen" ;
    Museum = close "museum" "museet" ;
    Bank = close "bank" "banken" ;
    Pharmacy = close "apotek" "apoteket" ;
    Hospital = distant "sjukhus" "sjukhuset" ;
    Supermarket = close "mataffär" "mataffären" ;
    Beach = close "strand" "stranden" ;
    Toilet = close "toalett" "toaletten" ;
    Open = being (adjective "öppen" "öppet" "öppna") ;
    Closed = being (adjective "stängd" "stängt" "stängda") ;
    Nearby = phrase "ligger" "i närheten" ; FarAway = phrase "ligger" "långt bort" ;
    OnTheLeft = phrase "ligger" "till vänster" ; OnTheRight = phrase "ligger" "till höger" ;

    TheVehicle vehicle = subject vehicle.definite (Singular vehicle.gender) ;
    Next vehicle = subject ("nästa" ++ vehicle.s) (Singular vehicle.gender) ;
    TheVehicleTo vehicle city =
      subject (vehicle.definite ++ "till" ++ city.s) (Singular vehicle.gender) ;
    NextTo vehicle city =
      subject ("nästa" ++ vehicle.s ++ "till" ++ city.s) (Singular vehicle.gender) ;
    Train = word "tåg" "tåget" ; Bus = word "buss" "bussen" ; Ferry = word "färja" "färjan" ;
  oper
    distant : Str -> Str -> Venue = \s, definite -> word s definite ** {byVehicle = True} ;
    close : Str -> Str -> Venue = \s, definite -> word s definite ** {byVehicle = False} ;

  -- Numbers. Half past seven is "halv åtta", so a numeral knows the next one.
  lincat
    Count = Quantity ;
    Numeral = Quantity ** {next : Str} ;
    Currency = Noun ;
  lin
    InWords numeral = numeral ;
    InDigits digits = several digits.s ;
    DigitOne = {s = \\_ => "1" ; number = Sg} ;
    One = {s = article ; number = Sg ; next = "två"} ;
    Two = before "två" "tre" ; Three = before "tre" "fyra" ; Four = before "fyra" "fem" ;
    Five = before "fem" "sex" ; Six = before "sex" "sju" ; Seven = before "sju" "åtta" ;
    Eight = before "åtta" "nio" ; Nine = before "nio" "tio" ; Ten = before "tio" "elva" ;
    Eleven = before "elva" "tolv" ; Twelve = before "tolv" "ett" ;
    Euro = noun "euro" "euron" "euro" "eurona" ;
    Dollar = noun "dollar" "dollarn" "dollar" "dollarna" ;
    Pound = noun "pund" "pundet" "pund" "punden" ;
    Krona = noun "krona" "kronan" "kronor" "kronorna" ;
  oper before : Str -> Str -> Numeral = \this, next -> several this ** {next = next} ;

  -- Times
  lincat
    Time, Hour, Date, Weekday, Month = Str ;
    Day = DayName ;
  lin
    OnDay day = day.adverb ;
    AtHour hour = hour ;
    OnDayAt day hour = day.adverb ++ hour ;
    OClock count = "klockan" ++ count.s ! Ett ;
    HalfPast numeral = optStr "klockan" ++ "halv" ++ numeral.next ;
    Today = dayAdverb ("i dag" | "idag") ;
    Tonight = dayAdverb ("i kväll" | "ikväll") ;
    Tomorrow = dayAdverb ("i morgon" | "imorgon") ;
    OnWeekday day = {adverb = "på" ++ day ; bare = day} ;
    OnDate = dayAdverb ;
    DayOf day month = "den" ++ day.s ++ month ;
    FirstOf month = "den 1" ++ month ;
    Monday = "måndag" ; Tuesday = "tisdag" ; Wednesday = "onsdag" ; Thursday = "torsdag" ;
    Friday = "fredag" ; Saturday = "lördag" ; Sunday = "söndag" ;
    January = "januari" ; February = "februari" ; March = "mars" ; April = "april" ;
    May = "maj" ; June = "juni" ; July = "juli" ; August = "augusti" ;
    September = "september" ; October = "oktober" ; November = "november" ; December = "december" ;
}
