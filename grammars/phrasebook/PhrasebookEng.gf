concrete PhrasebookEng of Phrasebook = open Prelude, Shared, ResEng in {
  flags language = en ;

  -- Whole phrases
  lincat Phrase, Greeting, Sentence, Question = Str ;
  lin
    Greet greeting = greeting ++ fullStop ;
    Say sentence = sentence ++ fullStop ;
    Ask question = question ++ questionMark ;
    ExcuseAndAsk question = "excuse me" ++ comma ++ question ++ questionMark ;
    Please address favour =
      let words = choose address favour.imperative
      in ("please" ++ words | words ++ comma ++ "please" | words) ++ fullStop ;
    OrderPlease address order = address.s ++ order ++ comma ++ "please" ++ fullStop ;
    WishPlease address order =
      OrderPlease address (("I would" | glue "I" "'d") ++ "like" ++ order) ;
    BillPlease address = address.s ++ "the" ++ ("bill" | "check") ++ comma ++ "please" ++ fullStop ;
    Help = "help" ++ exclamationMark ;

    Hello = "hello" | "hi" ;
    GoodMorning = "good morning" ;
    GoodEvening = "good evening" ;
    GoodNight = "good night" ;
    Goodbye = "goodbye" | "bye" ;
    SeeYouTomorrow = "see you tomorrow" ;
    GoodTrip = "have a good trip" ;
    Cheers = "cheers" ;
    Thanks = "thank you" | "thanks" ;
    ManyThanks = "thank you very much" ;
    YouAreWelcome = "you're welcome" | "you are welcome" ;
    Sorry = "I'm sorry" | "I am sorry" | "sorry" ;
    ExcuseMe = "excuse me" ;
    Yes = "yes" ;
    No = "no" ;
    NoThanks = "no" ++ comma ++ ("thank you" | "thanks") ;

  -- Statements and clauses
  lincat
    Statement = Str ;
    Clause = Proposition ;
  lin
    Affirm what = what.stated ! Pos ! (Full | Short) ;
    Deny what = what.stated ! Neg ! (Short | Full) ;
    State statement = statement ;
    Unfortunately statement = "unfortunately" ++ comma ++ statement ;
    IThink statement = "I think" ++ strOpt "that" ++ statement ;
    Because effect cause = effect ++ "because" ++ cause ;
    IDontKnow query = "I" ++ ("don't" | "do not") ++ "know" ++ query.indirect ;
    HereIsMy thing = ("here is" | "here's") ++ "my" ++ thing ;
    ILostMy thing = ("I have" | "I've" | "I") ++ "lost my" ++ thing ;

    About = clause ;
    Named who name = clause (subject (who.possessive ++ "name") Is) (followedBy be name.s) ;
    ItemIs item quality = clause item (followedBy be quality) ;
    Costs item count currency = clause item (followedBy (regular "cost") (counted count currency)) ;
    PlaceIs place status = clause place (followedBy be status) ;
    Departs service time = clause service (followedBy (regular "leave") time) ;
    Arrives service time = clause service (followedBy (regular "arrive") time) ;
    Delayed service = clause service (followedBy be "delayed") ;

  -- Questions
  lincat Query = Inquiry ;
  lin
    Whether what = what.asked ;
    Directly query = query.direct ;
    DoYouKnow address query = address.s ++ "do you know" ++ query.indirect ;
    CouldYou address favour =
      let words = choose address favour.infinitive
      in ("could" | "can") ++ "you" ++ (words | "please" ++ words | words ++ comma ++ "please") ;
    IsThereNearby venue = "is there" ++ indefinite ++ venue ++ ("nearby" | "near here") ;
    HowAreYou address = address.s ++ "how are you" ;
    WhatIsYourName address = address.s ++ ("what is" | "what's") ++ "your name" ;

    WhereIs place = whereIs place.s ;
    HowToGetTo place = {
      direct = "how do I get to" ++ place.s ;
      indirect = "how to get to" ++ place.s
    } ;
    WhereIsMy thing = whereIs ("my" ++ thing) ;
    HowMuch item = inquiry "how much" (clause item (regular "cost" | be)) ;
    WhenDeparts service = inquiry ("when" | "what time") (clause service (regular "leave")) ;
    WhenArrives service = inquiry ("when" | "what time") (clause service (regular "arrive")) ;
    WhenOpens place = inquiry ("when" | "what time") (clause place (regular "open")) ;
    WhenCloses place = inquiry ("when" | "what time") (clause place (regular "close")) ;
    WhenDoing who action = inquiry "when" (clause who (followedBy be action.progressive)) ;
    When who modal action = inquiry "when" (clause who (followedBy modal action.base)) ;
    Where who modal action = inquiry "where" (clause who (followedBy modal action.base)) ;
    WhatTime = inquiry "what time" (clause (subject "it" Is) be) ;
  oper whereIs : Str -> Inquiry = \it -> {
    direct = ("where is" | "where's") ++ it ;
    indirect = "where" ++ it ++ "is"
  } ;

  -- People
  lincat
    Person = Subject ** {possessive : Str} ;
    Address = Addressing ;
  lin
    Formal, Familiar = addressing Polite ;
    YouMale, YouFemale = \address -> person (address.s ++ "you") (address.s ++ "your") Are ;
    IMale, IFemale = person "I" "my" Am ;
    We, WeFemale = person "we" "our" Are ;
    He = person "he" "his" Is ;
    She = person "she" "her" Is ;
    MyHusband = relative "husband" ;
    MyWife = relative "wife" ;
    MySon = relative "son" ;
    MyDaughter = relative "daughter" ;
  oper relative : Str -> Person = \wife -> person ("my" ++ wife) ("my" ++ wife + "'s") Is ;

  -- What is said of a person
  lincat
    Predicate, Modal = VerbPhrase ;
    Plan, Action = Activity ;
    Language, Allergen = Str ;
  lin
    Hungry = followedBy be "hungry" ;
    Thirsty = followedBy be "thirsty" ;
    Tired = followedBy be "tired" ;
    Ill = followedBy be ("ill" | "sick") ;
    Ready = followedBy be "ready" ;
    Vegetarian = followedBy be "vegetarian" ;
    Understand = regular "understand" ;
    HaveReservation = followedBy have "a reservation" ;
    ReservationUnder name = followedBy have ("a reservation in the name of" ++ name.s) ;
    Speak = followedBy (regular "speak") ;
    AllergicTo allergen = followedBy be ("allergic to" ++ allergen) ;
    Have = followedBy have ;
    Need, NeedHelper = followedBy (regular "need") ;
    Want = followedBy (regular "want") ;
    WouldLike = followedBy wouldLike ;
    Doing plan = followedBy be plan.progressive ;
    Intend modal plan = followedBy modal plan.base ;

    Can = can ;
    HaveTo = followedBy (have | regular "need") "to" ;
    WantTo = followedBy (regular "want") "to" ;
    WouldLikeTo = followedBy wouldLike "to" ;
    Untimed action = action ;
    Timed action = activity action.base action.progressive ;

    Arrive = activity "arrive" "arriving" [] ;
    Leave = activity "leave" "leaving" [] ;
    CheckIn = activity "check" "checking" "in" ;
    CheckOut = activity "check" "checking" "out" ;
    GetOff = activity "get" "getting" "off" ;
    ChangeTrains = activity "change" "changing" "trains" ;
    HaveBreakfast = activity "have" "having" "breakfast" ;
    Pay = activity "pay" "paying" [] ;
    PayByCard = activity "pay" "paying" "by card" ;
    PayInCash = activity "pay" "paying" ("in cash" | "cash") ;
    CancelReservation = activity "cancel" "cancelling" "the reservation" ;
    Book = activity "book" "booking" | activity "reserve" "reserving" ;
    Buy = activity "buy" "buying" ;
    GoTo place = activity "go" "going" ("to" ++ place.s) ;
    StayNights count = activity "stay" "staying" (optStr "for" ++ counted count (noun "night")) ;

    English = "English" ; German = "German" ; French = "French" ;
    Spanish = "Spanish" ; Swedish = "Swedish" ;
    Nuts = "nuts" ; Gluten = "gluten" ; Milk = "milk" ; Penicillin = "penicillin" ;

  -- Favours
  lincat
    Favour = Request ;
    Helper, Belonging = Str ;
  lin
    HelpMe = request "help me" ;
    CallMe = request "call me" ;
    CallPolice = request "call the police" ;
    SpeakSlowly = request "speak more slowly" ;
    RepeatThat = request "repeat that" ;
    WriteItDown = request "write it down" ;
    WaitHere = request "wait here" ;
    FillInForm = request ("fill" ++ ("in" | "out") ++ "this form") ;
    Call helper = request ("call" ++ helper) ;
    BringMe goods = request ("bring me" ++ goods) ;
    TakeMeTo place = request ("take me to" ++ place.s) ;
    WakeMe hour = request ("wake me" ++ strOpt "up" ++ hour) ;
    ShowYour thing = request ("show me your" ++ thing) ;

    Doctor = "a doctor" ; Dentist = "a dentist" ; Ambulance = "an ambulance" ; Taxi = "a taxi" ;
    Passport = "passport" ; Key = "key" ; Wallet = "wallet" ;
    Phone = "phone" ; Suitcase = "suitcase" ;

  -- Orders and bookings
  lincat Order, Terms, Period, Goods = Str ;
  lin
    Just goods = goods ;
    OnTerms goods terms = goods ++ terms ;
    ForPeople count = "for" ++ (counted count (byNumber "person" "people") | count.s) ;
    ForPeriod period = period ;
    ForPeopleAndPeriod count period = ForPeople count ++ period ;
    ForNights count = "for" ++ counted count (noun "night") ;
    ForDay day = "for" ++ day.bare ;
    ForDayAt day hour = ForDay day ++ hour ;
    FromTo first last = "from" ++ first ++ "to" ++ last ;

    Single kind = indefinite ++ kind ! Sg ;
    Such adjective kind = indefinite ++ adjective ++ kind ! Sg ;
    Counted = counted ;

  -- Things
  lincat
    Item = Subject ;
    Kind, Room, Ticket = Noun ;
    Amenity, Quality, Adjective = Str ;
  lin
    The kind = subject ("the" ++ kind ! Sg) Is ;
    This kind = subject ("this" ++ kind ! Sg) Is ;
    These kind = subject ("these" ++ kind ! Pl) Are ;

    Coffee = noun "coffee" ;
    Tea = noun "tea" ;
    CupOfTea = noun "cup" "of tea" ;
    Beer = noun "beer" ;
    GlassOfWine = noun "glass" "of wine" ;
    BottleOfWater = noun "bottle" "of water" ;
    Sandwich = noun "sandwich" ;
    Salad = noun "salad" ;
    Pizza = noun "pizza" ;
    Table = noun "table" ;
    Car = noun "car" ;
    Towel = noun "towel" ;
    CityMap = noun ("city map" | "map") ;
    Receipt = noun "receipt" ;
    AnyRoom, AnyTicket = \kind -> kind ;
    RoomWith room amenity = \\number => room ! number ++ "with" ++ amenity ;
    TicketTo ticket city = \\number => ticket ! number ++ "to" ++ city.s ;
    PlainRoom = noun "room" ; SingleRoom = noun "single room" ; DoubleRoom = noun "double room" ;
    Breakfast = "breakfast" ; Shower = "a shower" ; Balcony = "a balcony" ; SeaView = "a sea view" ;
    PlainTicket = noun "ticket" ;
    ReturnTicket = noun ("return ticket" | "round-trip ticket") ;

    Simply adjective = adjective ;
    Very adjective = "very" ++ adjective ;
    Too adjective = "too" ++ adjective ;
    Good = "good" ; Cheap = "cheap" ; Expensive = "expensive" ; Large = "large" | "big" ;
    Small = "small" ; Hot = "hot" ; Cold = "cold" ; Clean = "clean" ; Dirty = "dirty" ;
    Quiet = "quiet" ;

  -- Places and transport
  lincat
    Place, Service = Subject ;
    Venue, Status, Vehicle = Str ;
  lin
    TheVenue venue = subject ("the" ++ venue) Is ;
    Nearest venue = subject ("the nearest" ++ venue) Is ;
    Station = strOpt "train" ++ "station" ;
    Airport = "airport" ;
    BusStop = "bus stop" ;
    Hotel = "hotel" ;
    Restaurant = "restaurant" ;
    Museum = "museum" ;
    Bank = "bank" ;
    Pharmacy = "pharmacy" ;
    Hospital = "hospital" ;
    Supermarket = "supermarket" ;
    Beach = "beach" ;
    Toilet = "toilet" | "bathroom" | "restroom" ;
    Open = "open" ; Closed = "closed" ; Nearby = "nearby" ; FarAway = "far" ++ optStr "away" ;
    OnTheLeft = "on the left" ; OnTheRight = "on the right" ;

    TheVehicle vehicle = subject ("the" ++ vehicle) Is ;
    Next vehicle = subject ("the next" ++ vehicle) Is ;
    TheVehicleTo vehicle city = TheVehicle (vehicle ++ "to" ++ city.s) ;
    NextTo vehicle city = Next (vehicle ++ "to" ++ city.s) ;
    Train = "train" ; Bus = "bus" ; Ferry = "ferry" ;

  -- Numbers
  lincat
    Count, Numeral = Quantity ;
    Currency = Noun ;
  lin
    InWords numeral = numeral ;
    InDigits digits = quantity digits.s Pl ;
    DigitOne = quantity "1" Sg ;
    One = quantity "one" Sg ; Two = quantity "two" Pl ; Three = quantity "three" Pl ;
    Four = quantity "four" Pl ; Five = quantity "five" Pl ; Six = quantity "six" Pl ;
    Seven = quantity "seven" Pl ; Eight = quantity "eight" Pl ; Nine = quantity "nine" Pl ;
    Ten = quantity "ten" Pl ; Eleven = quantity "eleven" Pl ; Twelve = quantity "twelve" Pl ;
    Euro = noun "euro" ; Dollar = noun "dollar" ; Pound = noun "pound" ;
    Krona = byNumber "krona" "kronor" ;

  -- Times
  lincat
    Time, Hour, Date, Weekday, Month = Str ;
    Day = DayName ;
  lin
    OnDay day = day.adverb ;
    AtHour hour = hour ;
    OnDayAt day hour = day.adverb ++ hour | hour ++ day.adverb ;
    OClock count = "at" ++ count.s ++ strOpt "o'clock" ;
    HalfPast numeral = "at half past" ++ numeral.s ;
    Today = dayAdverb "today" ; Tonight = dayAdverb "tonight" ; Tomorrow = dayAdverb "tomorrow" ;
    OnWeekday, OnDate = \day -> {adverb = "on" ++ day ; bare = day} ;
    DayOf day month = day.s ++ month | month ++ day.s ;
    FirstOf month = "1" ++ month | month ++ "1" ;
    Monday = "Monday" ; Tuesday = "Tuesday" ; Wednesday = "Wednesday" ; Thursday = "Thursday" ;
    Friday = "Friday" ; Saturday = "Saturday" ; Sunday = "Sunday" ;
    January = "January" ; February = "February" ; March = "March" ; April = "April" ;
    May = "May" ; June = "June" ; July = "July" ; August = "August" ;
    September = "September" ; October = "October" ; November = "November" ; December = "December" ;
}
