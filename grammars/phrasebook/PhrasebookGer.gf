concrete PhrasebookGer of Phrasebook = open Prelude, Shared, ResGer in {
  flags language = de ;

  -- Whole phrases
  lincat Phrase, Greeting, Sentence, Question = Str ;
  lin
    Greet greeting = greeting ++ fullStop ;
    Say sentence = sentence ++ fullStop ;
    Ask question = question ++ questionMark ;
    ExcuseAndAsk question = "Entschuldigung" ++ comma ++ question ++ questionMark ;
    Please address favour =
      let start = choose address favour.imperative ++ favour.pronoun ;
          end = favour.rest ! address.register ++ favour.particle
      in ("bitte" ++ start ++ end | start ++ optStr "bitte" ++ end) ++ fullStop ;
    OrderPlease address order = address.s ++ order ! Pos ++ comma ++ "bitte" ++ fullStop ;
    WishPlease address order =
      let wish = "ich hätte gern" | "ich möchte"
      in wish ++ (OrderPlease address order | address.s ++ "bitte" ++ order ! Pos ++ fullStop) ;
    BillPlease address = address.s ++ "die Rechnung" ++ comma ++ "bitte" ++ fullStop ;
    Help = "Hilfe" ++ exclamationMark ;

    Hello = "hallo" | "guten Tag" ;
    GoodMorning = "guten Morgen" ;
    GoodEvening = "guten Abend" ;
    GoodNight = "gute Nacht" ;
    Goodbye = "auf Wiedersehen" | "tschüss" ;
    SeeYouTomorrow = "bis morgen" ;
    GoodTrip = "gute Reise" ;
    Cheers = "prost" | "zum Wohl" ;
    Thanks = "danke" ;
    ManyThanks = "vielen Dank" | "danke schön" ;
    YouAreWelcome = "gern geschehen" | "bitte schön" ;
    Sorry = optStr "es" ++ "tut mir leid" ;
    ExcuseMe = "Entschuldigung" ;
    Yes = "ja" ;
    No = "nein" ;
    NoThanks = "nein" ++ comma ++ "danke" ;

  -- Statements and clauses
  lincat
    Statement = WordOrder => Str ;
    Clause = Proposition ;
  lin
    Affirm what = what ! Pos ;
    Deny what = what ! Neg ;
    State statement = statement ! VerbSecond ;
    Unfortunately statement = "leider" ++ statement ! VerbFirst ;
    IThink statement =
      "ich glaube" ++ comma ++ ("dass" ++ statement ! VerbLast | statement ! VerbSecond) ;
    Because effect cause = effect ! VerbSecond ++ comma ++ "weil" ++ cause ! VerbLast ;
    IDontKnow query = "ich weiß nicht" ++ comma ++ query.indirect ;
    HereIsMy thing = "hier ist" ++ owned "mein" Nom thing ;
    ILostMy thing = "ich habe" ++ owned "mein" Acc thing ++ "verloren" ;

    About = clause ;
    Named who name = clause who (phrase (verb "heißen") name.s) ;
    ItemIs item quality = clause item (phrase sein quality) ;
    Costs item count currency = clause item (phrase (verb "kosten") (counted count currency)) ;
    PlaceIs place status = clause place (phrase sein status) ;
    Departs service time = clause service (phrase abfahren time) ;
    Arrives service time = clause service (phrase ankommen time) ;
    Delayed service =
      clause service (transitive haben (byPolarity "Verspätung" "keine Verspätung")) ;
  oper owned : Str -> Case -> Word -> Str =
    \mein, grammaticalCase, thing -> einWord mein grammaticalCase ! thing.gender ++ thing.s ;

  -- Questions
  lincat Query = Inquiry ;
  lin
    Whether what = what ! Pos ! VerbFirst ;
    Directly query = query.direct ;
    DoYouKnow address query =
      Whether (clause (you address) (phrase wissen [])) ++ comma ++ query.indirect ;
    CouldYou address favour =
      choose address (byRegister "könnten Sie" "könntest du" | byRegister "können Sie" "kannst du")
      ++ favour.pronoun ++ strOpt "bitte" ++ favour.rest ! address.register ++ favour.infinitive ;
    IsThereNearby venue =
      "gibt es" ++ strOpt "hier" ++ "in der Nähe" ++ indefinite venue.gender venue.s ! Pos ;
    HowAreYou address = "wie geht es" ++ choose address (byRegister "Ihnen" "dir") ;
    WhatIsYourName address = "wie" ++ Whether (clause (you address) (phrase (verb "heißen") [])) ;

    WhereIs place = inquiry "wo" (clause place (phrase sein [])) ;
    HowToGetTo place =
      inquiry "wie" (clause (subject "ich" Ich) (phrase (verb "kommen") place.to)) ;
    WhereIsMy thing = inquiry "wo" (clause (subject (owned "mein" Nom thing) Er) (phrase sein [])) ;
    HowMuch item = inquiry ("wie viel" | "was") (clause item (phrase (verb "kosten") [])) ;
    WhenDeparts service = inquiry "wann" (clause service (phrase (abfahren | fahren) [])) ;
    WhenArrives service = inquiry "wann" (clause service (phrase ankommen [])) ;
    WhenOpens place =
      inquiry "wann" (clause place (phrase (verb "öffnen" | separable "auf" machen) [])) ;
    WhenCloses place =
      inquiry "wann" (clause place (phrase (verb "schließen" | separable "zu" machen) [])) ;
    WhenDoing who action = inquiry "wann" (clause who action) ;
    When who modal action = inquiry "wann" (clause who (governed modal action)) ;
    Where who modal action = inquiry "wo" (clause who (governed modal action)) ;
    WhatTime = inquiry ("wie spät" | "wie viel Uhr") (clause (subject "es" Er) (phrase sein [])) ;

  -- People
  lincat
    Person = Subject ;
    Address = Addressing ;
  lin
    Formal = addressing Polite ;
    Familiar = addressing Intimate ;
    YouMale, YouFemale = you ;
    IMale, IFemale = subject "ich" Ich ;
    We, WeFemale = subject "wir" Wir ;
    He = subject "er" Er ;
    She = subject "sie" Er ;
    MyHusband = subject "mein Mann" Er ;
    MyWife = subject "meine Frau" Er ;
    MySon = subject "mein Sohn" Er ;
    MyDaughter = subject "meine Tochter" Er ;

  -- What is said of a person
  lincat
    Predicate, Plan, Action = VerbPhrase ;
    Modal = Verb ;
    Language, Allergen = Str ;
  lin
    Hungry = transitive haben (byPolarity "Hunger" "keinen Hunger") ;
    Thirsty = transitive haben (byPolarity "Durst" "keinen Durst") ;
    Tired = phrase sein "müde" ;
    Ill = phrase sein "krank" ;
    Ready = phrase sein "bereit" ;
    Vegetarian = phrase (verb "esse" "isst" "isst" "essen") "vegetarisch" ;
    Understand = phrase (verb "verstehen") [] ;
    HaveReservation = transitive haben (indefinite Fem "Reservierung") ;
    ReservationUnder name =
      transitive haben (indefinite Fem ("Reservierung auf den Namen" ++ name.s)) ;
    Speak language = transitive sprechen (byPolarity language ("kein" ++ language)) ;
    AllergicTo allergen = phrase sein ("allergisch gegen" ++ allergen) ;
    Have = transitive haben ;
    Need, NeedHelper = transitive (verb "brauchen") ;
    Want = transitive wollen ;
    WouldLike order = transitive moechten order | transitive haetten order ** {early = "gern"} ;
    Doing plan = plan ;
    Intend = governed ;

    Can = koennen ;
    HaveTo = verb "muss" "musst" "muss" "müssen" ;
    WantTo = wollen ;
    WouldLikeTo = moechten ;
    Untimed action = action ;
    Timed action time = action ** {early = action.early ++ time} ;

    Arrive = phrase ankommen [] ;
    Leave = phrase (separable "ab" (verb "reisen")) [] ;
    CheckIn = phrase (separable "ein" (verb "checken")) [] ;
    CheckOut = phrase (separable "aus" (verb "checken")) [] ;
    GetOff = phrase (separable "aus" (verb "steigen")) [] ;
    ChangeTrains = phrase (separable "um" (verb "steigen")) [] ;
    HaveBreakfast = phrase (verb "frühstücken") [] ;
    Pay = phrase zahlen [] ;
    PayByCard = phrase zahlen "mit Karte" ;
    PayInCash = phrase zahlen "bar" ;
    CancelReservation = phrase (verb "stornieren") [] ** {early = "die Reservierung"} ;
    Book = transitive (verb ("reservieren" | "buchen")) ;
    Buy = transitive (verb "kaufen") ;
    GoTo place = phrase (if_then_else Verb place.byVehicle fahren (verb "gehen")) place.to ;
    StayNights count = phrase (verb "bleiben") (counted count nacht) ;

    English = "Englisch" ; German = "Deutsch" ; French = "Französisch" ;
    Spanish = "Spanisch" ; Swedish = "Schwedisch" ;
    Nuts = "Nüsse" ; Gluten = "Gluten" ; Milk = "Milch" ; Penicillin = "Penizillin" ;
  oper
    zahlen : Verb = verb ("bezahlen" | "zahlen") ;
    nacht : Noun = noun "Nacht" "Nächte" Fem ;

  -- Favours
  lincat
    Favour = Command ;
    Helper = Object ;
    Belonging = Word ;
  lin
    HelpMe = command (verb "helfe" "hilfst" "hilft" "helfen") "hilf" "mir" [] ;
    CallMe = command (separable "an" (verb "rufen")) "ruf" "mich" [] ;
    CallPolice = command (verb "rufen") "ruf" [] "die Polizei" ;
    SpeakSlowly = command sprechen "sprich" [] "langsamer" ;
    RepeatThat = command (verb "wiederholen") "wiederhole" "das" [] ;
    WriteItDown = command (separable "auf" (verb "schreiben")) "schreib" "es" [] ;
    WaitHere = command (verb "warten") "warte" [] "hier" ;
    FillInForm = command (separable "aus" (verb "füllen")) "füll" [] "dieses Formular" ;
    Call helper = command (verb "rufen") "ruf" [] (helper ! Pos) ;
    BringMe goods = command (verb "bringen") "bring" "mir" (goods ! Pos) ;
    TakeMeTo place = command (verb "bringen") "bring" "mich" place.to ;
    WakeMe = command (verb "wecken") "weck" "mich" ;
    ShowYour thing = command (verb "zeigen") "zeig" "mir" []
      ** {rest = byRegister (owned "Ihr" Acc thing) (owned "dein" Acc thing)} ;

    Doctor = indefinite Masc "Arzt" ;
    Dentist = indefinite Masc "Zahnarzt" ;
    Ambulance = indefinite Masc "Krankenwagen" ;
    Taxi = indefinite Neut "Taxi" ;
    Passport = word ("Pass" | "Reisepass") Masc ;
    Key = word "Schlüssel" Masc ;
    Wallet = word "Brieftasche" Fem ;
    Phone = word "Handy" Neut ;
    Suitcase = word "Koffer" Masc ;

  -- Orders and bookings
  lincat
    Order, Goods = Object ;
    Terms, Period = Str ;
  lin
    Just goods = goods ;
    OnTerms goods terms = \\polarity => goods ! polarity ++ terms ;
    ForPeople count = "für" ++ counted count (noun "Person" "Personen" Fem) ;
    ForPeriod period = period ;
    ForPeopleAndPeriod count period = ForPeople count ++ period ;
    ForNights count = "für" ++ counted count nacht ;
    ForDay day = "für" ++ day.bare ;
    ForDayAt day hour = ForDay day ++ hour ;
    FromTo first last = "vom" ++ first ++ "bis" ++ optStr "zum" ++ last ;

    Single kind = indefinite kind.gender (kind.s ! Sg) ;
    Such quality kind = indefinite kind.gender (quality.attributive ! kind.gender ++ kind.s ! Sg) ;
    Counted count kind = afterNicht (counted count kind) ;

  -- Things
  lincat
    Item = Subject ;
    Kind, Room, Ticket = Noun ;
    Amenity, Quality = Str ;
    Adjective = Property ;
  lin
    The kind = subject (definite ! kind.gender ++ kind.s ! Sg) Er ;
    This kind = subject (byGender "dieser" "diese" "dieses" ! kind.gender ++ kind.s ! Sg) Er ;
    These kind = subject ("diese" ++ kind.s ! Pl) Wir ;

    Coffee = noun "Kaffee" "Kaffees" Masc ;
    Tea = noun "Tee" "Tees" Masc ;
    CupOfTea = noun "Tasse Tee" "Tassen Tee" Fem ;
    Beer = noun "Bier" "Biere" Neut ;
    GlassOfWine = noun "Glas Wein" "Gläser Wein" Neut ;
    BottleOfWater = noun "Flasche Wasser" "Flaschen Wasser" Fem ;
    Sandwich = noun "Sandwich" "Sandwiches" Neut ;
    Salad = noun "Salat" "Salate" Masc ;
    Pizza = noun "Pizza" "Pizzen" Fem ;
    Table = noun "Tisch" "Tische" Masc ;
    Car = noun "Auto" "Autos" Neut ;
    Towel = noun "Handtuch" "Handtücher" Neut ;
    CityMap = noun "Stadtplan" "Stadtpläne" Masc ;
    Receipt = noun "Quittung" "Quittungen" Fem ;
    AnyRoom, AnyTicket = \kind -> kind ;
    RoomWith room amenity = modified room ("mit" ++ amenity) ;
    TicketTo ticket city = modified ticket ("nach" ++ city.s) ;
    PlainRoom = noun "Zimmer" "Zimmer" Neut ;
    SingleRoom = noun "Einzelzimmer" "Einzelzimmer" Neut ;
    DoubleRoom = noun "Doppelzimmer" "Doppelzimmer" Neut ;
    Breakfast = "Frühstück" ; Shower = "Dusche" ; Balcony = "Balkon" ; SeaView = "Meerblick" ;
    PlainTicket = noun "Fahrkarte" "Fahrkarten" Fem | noun "Ticket" "Tickets" Neut ;
    ReturnTicket = noun "Rückfahrkarte" "Rückfahrkarten" Fem ;

    Simply quality = quality.predicative ;
    Very quality = "sehr" ++ quality.predicative ;
    Too quality = "zu" ++ quality.predicative ;
    Good = adjective "gut" ; Cheap = adjective ("günstig" | "billig") ;
    Expensive = adjective "teuer" ;
    Large = adjective "groß" ; Small = adjective "klein" ; Hot = adjective "heiß" ;
    Cold = adjective "kalt" ; Clean = adjective "sauber" ; Dirty = adjective "schmutzig" ;
    Quiet = adjective "ruhig" ;

  -- Places and transport. One says "fahren" of a longer way, and "gehen" of a walk.
  lincat
    Place = Subject ** {to : Str ; byVehicle : Bool} ;
    Venue = Word ** {byVehicle : Bool} ;
    Status = Str ;
    Service = Subject ;
    Vehicle = Word ;
  lin
    TheVenue = placeWith [] [] ;
    Nearest = placeWith "nächste" "nächsten" ;
    Station = distant "Bahnhof" Masc ;
    Airport = distant "Flughafen" Masc ;
    BusStop = close "Bushaltestelle" Fem ;
    Hotel = distant "Hotel" Neut ;
    Restaurant = close "Restaurant" Neut ;
    Museum = close "Museum" Neut ;
    Bank = close "Bank" Fem ;
    Pharmacy = close "Apotheke" Fem ;
    Hospital = distant "Krankenhaus" Neut ;
    Supermarket = close "Supermarkt" Masc ;
    Beach = close "Strand" Masc ;
    Toilet = close "Toilette" Fem ;
    Open = "geöffnet" | "offen" ; Closed = "geschlossen" ;
    Nearby = "in der Nähe" ; FarAway = "weit" ++ optStr "weg" ;
    OnTheLeft = "links" ; OnTheRight = "rechts" ;

    TheVehicle vehicle = subject (definite ! vehicle.gender ++ vehicle.s) Er ;
    Next vehicle = subject (definite ! vehicle.gender ++ "nächste" ++ vehicle.s) Er ;
    TheVehicleTo vehicle city = subject ((TheVehicle vehicle).s ++ "nach" ++ city.s) Er ;
    NextTo vehicle city = subject ((Next vehicle).s ++ "nach" ++ city.s) Er ;
    Train = word "Zug" Masc ; Bus = word "Bus" Masc ; Ferry = word "Fähre" Fem ;
  oper
    distant : Str -> Gender -> Venue = \s, gender -> word s gender ** {byVehicle = True} ;
    close : Str -> Gender -> Venue = \s, gender -> word s gender ** {byVehicle = False} ;
    placeWith : Str -> Str -> Venue -> Place = \nominative, dative, venue ->
      subject (definite ! venue.gender ++ nominative ++ venue.s) Er ** {
        to = toThe ! venue.gender ++ dative ++ venue.s ;
        byVehicle = venue.byVehicle
      } ;

  -- Numbers. Half past seven is "halb acht", so a numeral knows the next one.
  lincat
    Count = Quantity ;
    Numeral = Quantity ** {next : Str} ;
    Currency = Noun ;
  lin
    InWords numeral = numeral ;
    InDigits digits = several digits.s ;
    DigitOne = {s = \\_ => "1" ; number = Sg} ;
    One = {s = einWord "ein" Acc ; number = Sg ; next = "zwei"} ;
    Two = before "zwei" "drei" ; Three = before "drei" "vier" ; Four = before "vier" "fünf" ;
    Five = before "fünf" "sechs" ; Six = before "sechs" "sieben" ; Seven = before "sieben" "acht" ;
    Eight = before "acht" "neun" ; Nine = before "neun" "zehn" ; Ten = before "zehn" "elf" ;
    Eleven = before "elf" "zwölf" ; Twelve = before "zwölf" "eins" ;
    Euro = noun "Euro" "Euro" Masc ; Dollar = noun "Dollar" "Dollar" Masc ;
    Pound = noun "Pfund" "Pfund" Neut ; Krona = noun "Krone" "Kronen" Fem ;
  oper before : Str -> Str -> Numeral = \this, next -> several this ** {next = next} ;

  -- Times
  lincat
    Time, Hour, Date, Weekday, Month = Str ;
    Day = DayName ;
  lin
    OnDay day = day.adverb ;
    AtHour hour = hour ;
    OnDayAt day hour = day.adverb ++ hour ;
    OClock count = "um" ++ count.s ! Neut ++ "Uhr" ;
    HalfPast numeral = "um halb" ++ numeral.next ;
    Today = dayAdverb "heute" ; Tonight = dayAdverb "heute Abend" ; Tomorrow = dayAdverb "morgen" ;
    OnWeekday day = {adverb = "am" ++ day ; bare = day} ;
    OnDate date = {adverb = "am" ++ date ; bare = "den" ++ date} ;
    DayOf day month = glue day.s "." ++ month ;
    FirstOf month = glue "1" "." ++ month ;
    Monday = "Montag" ; Tuesday = "Dienstag" ; Wednesday = "Mittwoch" ; Thursday = "Donnerstag" ;
    Friday = "Freitag" ; Saturday = "Samstag" ; Sunday = "Sonntag" ;
    January = "Januar" ; February = "Februar" ; March = "März" ; April = "April" ;
    May = "Mai" ; June = "Juni" ; July = "Juli" ; August = "August" ;
    September = "September" ; October = "Oktober" ; November = "November" ; December = "Dezember" ;
}
