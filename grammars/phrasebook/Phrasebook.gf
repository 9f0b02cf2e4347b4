-- What a traveller can say, apart from any language. The comments show the English.
abstract Phrasebook = {
  flags startcat = Phrase ;

  -- Whole phrases, with their punctuation
  cat Phrase ; Greeting ; Sentence ; Question ;
  fun
    Greet : Greeting -> Phrase ;
    Say : Sentence -> Phrase ;
    Ask, ExcuseAndAsk : Question -> Phrase ;     -- (Excuse me,) where is the bank?
    Please : Address -> Favour -> Phrase ;       -- Please call a taxi.
    OrderPlease : Address -> Order -> Phrase ;   -- Two coffees, please.
    WishPlease : Address -> Order -> Phrase ;    -- I would like two coffees, please.
    BillPlease : Address -> Phrase ;
    Help : Phrase ;

    Hello, GoodMorning, GoodEvening, GoodNight, Goodbye, SeeYouTomorrow, GoodTrip, Cheers,
      Thanks, ManyThanks, YouAreWelcome, Sorry, ExcuseMe, Yes, No, NoThanks : Greeting ;

  -- A clause can be affirmed, denied or asked. A statement can stand alone or inside another.
  cat Statement ; Clause ;
  fun
    Affirm, Deny : Clause -> Statement ;
    State, Unfortunately, IThink : Statement -> Sentence ;
    Because : Statement -> Statement -> Sentence ;
    IDontKnow : Query -> Sentence ;
    HereIsMy, ILostMy : Belonging -> Sentence ;

    About : Person -> Predicate -> Clause ;      -- we are hungry
    Named : Person -> String -> Clause ;         -- my name is Anna Berg
    ItemIs : Item -> Quality -> Clause ;         -- this room is too small
    Costs : Item -> Count -> Currency -> Clause ;
    PlaceIs : Place -> Status -> Clause ;        -- the museum is closed
    Departs, Arrives : Service -> Time -> Clause ;
    Delayed : Service -> Clause ;

  -- A query is a question with a question word. It has an indirect form too.
  cat Query ;
  fun
    Whether : Clause -> Question ;               -- are you hungry
    Directly : Query -> Question ;               -- where is the bank
    DoYouKnow : Address -> Query -> Question ;   -- do you know where the bank is
    CouldYou : Address -> Favour -> Question ;
    IsThereNearby : Venue -> Question ;
    HowAreYou, WhatIsYourName : Address -> Question ;

    WhereIs, HowToGetTo : Place -> Query ;
    WhereIsMy : Belonging -> Query ;
    HowMuch : Item -> Query ;
    WhenDeparts, WhenArrives : Service -> Query ;
    WhenOpens, WhenCloses : Place -> Query ;
    WhenDoing : Person -> Action -> Query ;      -- when are you leaving
    When, Where : Person -> Modal -> Action -> Query ;  -- where can I pay
    WhatTime : Query ;

  -- People. A tree holds every distinction that any of the languages makes.
  cat Person ; Address ;
  fun
    Formal, Familiar : Address ;
    YouMale, YouFemale : Address -> Person ;
    IMale, IFemale, We, WeFemale, He, She, MyHusband, MyWife, MySon, MyDaughter : Person ;

  -- What is said of a person
  cat Predicate ; Modal ; Plan ; Action ; Language ; Allergen ;
  fun
    Hungry, Thirsty, Tired, Ill, Ready, Vegetarian, Understand, HaveReservation : Predicate ;
    ReservationUnder : String -> Predicate ;     -- have a reservation in the name of Berg
    Speak : Language -> Predicate ;
    AllergicTo : Allergen -> Predicate ;
    Have, Need, Want, WouldLike : Order -> Predicate ;
    NeedHelper : Helper -> Predicate ;
    Doing : Plan -> Predicate ;                  -- are leaving tomorrow
    Intend : Modal -> Plan -> Predicate ;        -- would like to leave tomorrow

    Can, HaveTo, WantTo, WouldLikeTo : Modal ;
    Untimed : Action -> Plan ;
    Timed : Action -> Time -> Plan ;

    Arrive, Leave, CheckIn, CheckOut, GetOff, ChangeTrains, HaveBreakfast,
      Pay, PayByCard, PayInCash, CancelReservation : Action ;
    Book, Buy : Order -> Action ;
    GoTo : Place -> Action ;
    StayNights : Count -> Action ;

    English, German, French, Spanish, Swedish : Language ;
    Nuts, Gluten, Milk, Penicillin : Allergen ;

  -- What one asks somebody to do
  cat Favour ; Helper ; Belonging ;
  fun
    HelpMe, CallMe, CallPolice, SpeakSlowly, RepeatThat, WriteItDown, WaitHere,
      FillInForm : Favour ;
    Call : Helper -> Favour ;
    BringMe : Goods -> Favour ;
    TakeMeTo : Place -> Favour ;
    WakeMe : Hour -> Favour ;
    ShowYour : Belonging -> Favour ;

    Doctor, Dentist, Ambulance, Taxi : Helper ;
    Passport, Key, Wallet, Phone, Suitcase : Belonging ;

  -- Orders and bookings
  cat Order ; Terms ; Period ; Goods ;
  fun
    Just : Goods -> Order ;
    OnTerms : Goods -> Terms -> Order ;
    ForPeople : Count -> Terms ;                 -- for two people
    ForPeriod : Period -> Terms ;
    ForPeopleAndPeriod : Count -> Period -> Terms ;
    ForNights : Count -> Period ;
    ForDay : Day -> Period ;
    ForDayAt : Day -> Hour -> Period ;
    FromTo : Date -> Date -> Period ;

    Single : Kind -> Goods ;                     -- a room
    Such : Adjective -> Kind -> Goods ;          -- a quiet room
    Counted : Count -> Kind -> Goods ;           -- 3 rooms

  -- Things
  cat Item ; Kind ; Room ; Amenity ; Ticket ; Quality ; Adjective ;
  fun
    The, This, These : Kind -> Item ;

    Coffee, Tea, CupOfTea, Beer, GlassOfWine, BottleOfWater, Sandwich, Salad, Pizza,
      Table, Car, Towel, CityMap, Receipt : Kind ;
    AnyRoom : Room -> Kind ;
    RoomWith : Room -> Amenity -> Kind ;
    AnyTicket : Ticket -> Kind ;
    TicketTo : Ticket -> String -> Kind ;        -- ticket to Lund
    PlainRoom, SingleRoom, DoubleRoom : Room ;
    Breakfast, Shower, Balcony, SeaView : Amenity ;
    PlainTicket, ReturnTicket : Ticket ;

    Simply, Very, Too : Adjective -> Quality ;
    Good, Cheap, Expensive, Large, Small, Hot, Cold, Clean, Dirty, Quiet : Adjective ;

  -- Places and transport
  cat Place ; Venue ; Status ; Service ; Vehicle ;
  fun
    TheVenue, Nearest : Venue -> Place ;
    Station, Airport, BusStop, Hotel, Restaurant, Museum, Bank, Pharmacy, Hospital,
      Supermarket, Beach, Toilet : Venue ;
    Open, Closed, Nearby, FarAway, OnTheLeft, OnTheRight : Status ;

    TheVehicle, Next : Vehicle -> Service ;
    TheVehicleTo, NextTo : Vehicle -> String -> Service ;  -- the (next) train to Lund
    Train, Bus, Ferry : Vehicle ;

  -- Numbers. An Int takes the plural, so the digit 1 has a function of its own.
  cat Count ; Numeral ; Currency ;
  fun
    InWords : Numeral -> Count ;
    InDigits : Int -> Count ;
    DigitOne : Count ;
    One, Two, Three, Four, Five, Six, Seven, Eight, Nine, Ten, Eleven, Twelve : Numeral ;
    Euro, Dollar, Pound, Krona : Currency ;

  -- Times
  cat Time ; Hour ; Day ; Date ; Weekday ; Month ;
  fun
    OnDay : Day -> Time ;
    AtHour : Hour -> Time ;
    OnDayAt : Day -> Hour -> Time ;
    OClock : Count -> Hour ;
    HalfPast : Numeral -> Hour ;                 -- half past seven, which is "halb acht"
    Today, Tonight, Tomorrow : Day ;
    OnWeekday : Weekday -> Day ;
    OnDate : Date -> Day ;
    DayOf : Int -> Month -> Date ;
    FirstOf : Month -> Date ;                    -- French writes "1er"
    Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday : Weekday ;
    January, February, March, April, May, June,
      July, August, September, October, November, December : Month ;
}
