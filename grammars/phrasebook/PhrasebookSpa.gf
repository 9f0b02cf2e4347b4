concrete PhrasebookSpa of Phrasebook = open Prelude, Shared, ResSpa in {
  flags language = es ;

  -- Whole phrases
  lincat Phrase, Greeting, Sentence, Question = Str ;
  lin
    Greet, Say = stating ;
    Ask = asking ;
    ExcuseAndAsk question = ("perdón" | "disculpe") ++ comma ++ asking question ;
    Please address favour =
      let words = choose address favour.imperative
      in stating (words ++ optStr please | "por favor" ++ comma ++ words) ;
    OrderPlease address order = stating (address.s ++ order ++ please) ;
    WishPlease address order = OrderPlease address (("quisiera" | "quiero") ++ order) ;
    BillPlease address = stating (address.s ++ "la cuenta" ++ please) ;
    Help = let cry = "socorro" | "ayuda" in exclaiming cry | cry ++ fullStop ;

    Hello = "hola" ;
    GoodMorning = "buenos días" ;
    GoodEvening = "buenas tardes" ;
    GoodNight = "buenas noches" ;
    Goodbye = "adiós" ;
    SeeYouTomorrow = "hasta mañana" ;
    GoodTrip = "buen viaje" ;
    Cheers = "salud" ;
    Thanks = "gracias" ;
    ManyThanks = "muchas gracias" ;
    YouAreWelcome = "de nada" ;
    Sorry = "lo siento" ;
    ExcuseMe = "perdón" | "disculpe" ;
    Yes = "sí" ;
    No = "no" ;
    NoThanks = "no" ++ comma ++ "gracias" ;
  oper please : Str = comma ++ "por favor" ;

  -- Statements and clauses
  lincat
    Statement = Str ;
    Clause = Proposition ;
  lin
    Affirm what = what.stated ! Pos ;
    Deny what = what.stated ! Neg ;
    State statement = statement ;
    Unfortunately statement = "lamentablemente" ++ comma ++ statement ;
    IThink statement = "creo que" ++ statement ;
    Because effect cause = effect ++ "porque" ++ cause ;
    IDontKnow query = "no sé" ++ query.indirect ;
    HereIsMy thing = "aquí está mi" ++ thing ;
    ILostMy thing = ("he perdido" | "perdí") ++ "mi" ++ thing ;

    About = clause ;
    Named who name = clause who (phrase llamarse name.s) ;
    ItemIs item quality = clause item (being quality.copula quality.s) ;
    Costs item count currency = clause item (phrase costar (counted count currency)) ;
    PlaceIs place status = clause place (being Estar status) ;
    Departs service time = clause service (phrase salir time) ;
    Arrives service time = clause service (phrase (verb "llegar").finite time) ;
    Delayed service = clause service (phrase (verb "llevar").finite "retraso") ;
  oper llamarse : Forms = (reflexive (verb "llamar")).finite ;

  -- Questions
  lincat Query = Inquiry ;
  lin
    Whether what = what.asked | what.afterWord | what.stated ! Pos ;
    Directly query = query.direct ;
    DoYouKnow address query =
      choose address (byRegister ("sabe" ++ strOpt "usted") "sabes") ++ query.indirect ;
    CouldYou address favour =
      choose address (byRegister "podría" "podrías" | byRegister "puede" "puedes")
      ++ choose address favour.infinitive ++ strOpt please ;
    IsThereNearby venue = "hay" ++ un ! venue.gender ++ venue.s ++ "cerca" ++ optStr "de aquí" ;
    HowAreYou address =
      "cómo" ++ (clause (you Masc address) (phrase (copula ! Estar) [])).afterWord ;
    WhatIsYourName address = "cómo" ++ (clause (you Masc address) (phrase llamarse [])).afterWord ;

    WhereIs place = inquiry "dónde" (clause place (phrase (copula ! Estar) [])) ;
    HowToGetTo place = {
      direct = "cómo" ++ ("llego" | "se llega") ++ place.to ;
      indirect = "cómo llegar" ++ place.to
    } ;
    WhereIsMy thing = {direct, indirect = "dónde está mi" ++ thing} ;
    HowMuch item = inquiry "cuánto" (clause item (phrase costar [])) ;
    WhenDeparts service = inquiry ("cuándo" | "a qué hora") (clause service (phrase salir [])) ;
    WhenArrives service =
      inquiry ("cuándo" | "a qué hora") (clause service (phrase (verb "llegar").finite [])) ;
    WhenOpens place =
      inquiry ("cuándo" | "a qué hora") (clause place (phrase (verb "abrir").finite [])) ;
    WhenCloses place =
      inquiry ("cuándo" | "a qué hora") (clause place (phrase (verb "cerrar" "cierr").finite [])) ;
    WhenDoing who action = inquiry "cuándo" (clause who (Doing action)) ;
    When who modal action = inquiry "cuándo" (clause who (governed modal action)) ;
    Where who modal action = inquiry "dónde" (clause who (governed modal action)) ;
    WhatTime = {direct, indirect = "qué hora es"} ;

  -- People
  lincat
    Person = Subject ;
    Address = Addressing ;
  lin
    Formal = addressing Polite ;
    Familiar = addressing Intimate ;
    YouMale = you Masc ;
    YouFemale = you Fem ;
    IMale = pronoun (strOpt "yo") Yo Masc ;
    IFemale = pronoun (strOpt "yo") Yo Fem ;
    We = pronoun (strOpt "nosotros") Nosotros Masc ;
    WeFemale = pronoun (strOpt "nosotras") Nosotros Fem ;
    He = pronoun (optStr "él") El Masc ;
    She = pronoun (optStr "ella") El Fem ;
    MyHusband = subject ("mi" ++ ("marido" | "esposo")) El Masc ;
    MyWife = subject ("mi" ++ ("mujer" | "esposa")) El Fem ;
    MySon = subject "mi hijo" El Masc ;
    MyDaughter = subject "mi hija" El Fem ;

  -- What is said of a person
  lincat
    Predicate = VerbPhrase ;
    Modal = Auxiliary ;
    Plan, Action = Activity ;
    Language, Allergen = Str ;
  lin
    Hungry = phrase tener "hambre" ;
    Thirsty = phrase tener "sed" ;
    Tired = being Estar (adjective "cansado") ;
    Ill = being Estar (adjective "enfermo") ;
    Ready = being Estar (adjective "listo") ;
    Vegetarian = being Ser (adjective "vegetariano") ;
    Understand = phrase (verb "entender" "entiend").finite [] ;
    HaveReservation = reservation [] ;
    ReservationUnder name = reservation ("a nombre de" ++ name.s) ;
    Speak = phrase (verb "hablar").finite ;
    AllergicTo allergen = being Ser (around [] (adjective "alérgico") allergen) ;
    Have = phrase tener ;
    Need, NeedHelper = phrase (verb "necesitar").finite ;
    Want = phrase querer ;
    WouldLike order = withObject (head quisiera querer) (\\_ => order) ;
    Doing plan = phrase plan.finite plan.object ;
    Intend = governed ;

    Can = let poder = (verb "poder" "pued").finite in head poder poder ** {link = []} ;
    HaveTo = head tener tener ** {link = "que"} ;
    WantTo = head querer querer ** {link = []} ;
    WouldLikeTo = head quisiera querer ** {link = []} ;
    Untimed action = action ;
    Timed action time = activity action (action.object ++ time) ;

    Arrive = activity (verb "llegar") [] ;
    Leave = activity (reflexive ir) [] ;
    CheckIn = activity (reflexive (verb "registrar")) [] ;
    CheckOut = activity (verb "dejar") "la habitación" ;
    GetOff = activity (reflexive (verb "bajar")) [] ;
    ChangeTrains = activity (verb "cambiar") "de tren" ;
    HaveBreakfast = activity (verb "desayunar") [] ;
    Pay = activity (verb "pagar") [] ;
    PayByCard = activity (verb "pagar") "con tarjeta" ;
    PayInCash = activity (verb "pagar") "en efectivo" ;
    CancelReservation = activity (verb "cancelar") "la reserva" ;
    Book = activity (verb "reservar") ;
    Buy = activity (verb "comprar") ;
    GoTo place = activity ir place.to ;
    StayNights count = activity (reflexive (verb "quedar")) (counted count (noun "noche" Fem)) ;

    English = "inglés" ; German = "alemán" ; French = "francés" ;
    Spanish = "español" ; Swedish = "sueco" ;
    Nuts = "a los frutos secos" ; Gluten = "al gluten" ;
    Milk = "a la leche" ; Penicillin = "a la penicilina" ;
  oper reservation : Str -> VerbPhrase = \tail ->
    withObject (head tener tener) (byPolarity ("una reserva" ++ tail) ("reserva" ++ tail)) ;

  -- Favours
  lincat
    Favour = Request ;
    Helper, Belonging = Str ;
  lin
    HelpMe = request "ayúdeme" "ayúdame" "ayudarme" [] ;
    CallMe = request "llámeme" "llámame" "llamarme" [] ;
    CallPolice = Call "la policía" ;
    SpeakSlowly = request "hable" "habla" "hablar" "más despacio" ;
    RepeatThat = request "repítalo" "repítelo" "repetirlo" [] ;
    WriteItDown = request "escríbalo" "escríbelo" "escribirlo" [] ;
    WaitHere = request "espere" "espera" "esperar" "aquí" ;
    FillInForm = request "rellene" "rellena" "rellenar" "este formulario" ;
    Call helper = request "llame" "llama" "llamar" ("a" ++ helper) ;
    BringMe = request "tráigame" "tráeme" "traerme" ;
    TakeMeTo place = request "lléveme" "llévame" "llevarme" place.to ;
    WakeMe = request "despiérteme" "despiértame" "despertarme" ;
    ShowYour thing = {
      imperative = byRegister ("muéstreme su" ++ thing) ("muéstrame tu" ++ thing) ;
      infinitive = byRegister ("mostrarme su" ++ thing) ("mostrarme tu" ++ thing)
    } ;

    Doctor = "un médico" ; Dentist = "un dentista" ; Ambulance = "una ambulancia" ;
    Taxi = "un taxi" ;
    Passport = "pasaporte" ; Key = "llave" ; Wallet = "cartera" ;
    Phone = "teléfono" | "móvil" ; Suitcase = "maleta" ;

  -- Orders and bookings
  lincat Order, Goods, Terms, Period = Str ;
  lin
    Just goods = goods ;
    OnTerms goods terms = goods ++ terms ;
    ForPeople count = "para" ++ counted count (noun "persona" Fem) ;
    ForPeriod period = period ;
    ForPeopleAndPeriod count period = ForPeople count ++ period ;
    ForNights count = ("para" | "por") ++ counted count (noun "noche" Fem) ;
    ForDay day = "para" ++ day ;
    ForDayAt day hour = ForDay day ++ hour ;
    FromTo first last = "del" ++ first ++ "al" ++ last ;

    Single kind = un ! kind.gender ++ whole kind Sg ;
    Such quality kind =
      un ! kind.gender ++ kind.s ! Sg ++ quality.s ! kind.gender ! Sg ++ kind.tail ;
    Counted = counted ;

  -- Things
  lincat
    Item = Subject ;
    Kind, Room, Ticket = Noun ;
    Amenity = Str ;
    Quality, Adjective = {s : Inflected ; copula : Copula} ;
  lin
    The kind = subject (definite ! kind.gender ++ whole kind Sg) El kind.gender ;
    This kind = subject (byGender "este" "esta" ! kind.gender ++ whole kind Sg) El kind.gender ;
    These kind =
      subject (byGender "estos" "estas" ! kind.gender ++ whole kind Pl) Ellos kind.gender ;

    Coffee = noun "café" Masc ;
    Tea = noun "té" Masc ;
    CupOfTea = irregular "taza de té" "tazas de té" Fem ;
    Beer = noun "cerveza" Fem ;
    GlassOfWine = irregular "copa de vino" "copas de vino" Fem ;
    BottleOfWater = irregular "botella de agua" "botellas de agua" Fem ;
    Sandwich = noun "bocadillo" Masc | irregular "sándwich" "sándwiches" Masc ;
    Salad = noun "ensalada" Fem ;
    Pizza = noun "pizza" Fem ;
    Table = noun "mesa" Fem ;
    Car = noun "coche" Masc ;
    Towel = noun "toalla" Fem ;
    CityMap = modified (noun ("plano" | "mapa") Masc) "de la ciudad" ;
    Receipt = noun "recibo" Masc ;
    AnyRoom, AnyTicket = \kind -> kind ;
    RoomWith room amenity = modified room ("con" ++ amenity) ;
    TicketTo ticket city = modified ticket (("a" | "para") ++ city.s) ;
    PlainRoom = irregular "habitación" "habitaciones" Fem ;
    SingleRoom = irregular "habitación individual" "habitaciones individuales" Fem ;
    DoubleRoom = irregular "habitación doble" "habitaciones dobles" Fem ;
    Breakfast = "desayuno" ; Shower = "ducha" ; Balcony = "balcón" ; SeaView = "vistas al mar" ;
    PlainTicket = noun ("billete" | "boleto") Masc ;
    ReturnTicket = irregular "billete de ida y vuelta" "billetes de ida y vuelta" Masc ;

    Simply quality = quality ;
    Very quality = quality ** {s = around "muy" quality.s []} ;
    Too quality = quality ** {s = around "demasiado" quality.s []} ;
    Good = lasting "bueno" ; Cheap = lasting "barato" ; Expensive = lasting "caro" ;
    Large = lasting "grande" ; Small = lasting "pequeño" ; Quiet = lasting "tranquilo" ;
    Hot = passing "caliente" ; Cold = passing "frío" ;
    Clean = passing "limpio" ; Dirty = passing "sucio" ;
  oper
    lasting : Str -> Adjective = \caro -> {s = adjective caro ; copula = Ser} ;
    passing : Str -> Adjective = \frio -> {s = adjective frio ; copula = Estar} ;

  -- Places and transport
  lincat
    Place = Subject ** {to : Str} ;
    Venue = Word ;
    Status = Inflected ;
    Service = Subject ;
    Vehicle = Str ;
  lin
    TheVenue venue = subject (definite ! venue.gender ++ venue.s) El venue.gender
      ** {to = toThe ! venue.gender ++ venue.s} ;
    Nearest venue =
      TheVenue (word (venue.s ++ "más" ++ adjective "cercano" ! venue.gender ! Sg) venue.gender) ;
    Station = word ("estación" ++ strOpt "de tren") Fem ;
    Airport = word "aeropuerto" Masc ;
    BusStop = word "parada de autobús" Fem ;
    Hotel = word "hotel" Masc ;
    Restaurant = word "restaurante" Masc ;
    Museum = word "museo" Masc ;
    Bank = word "banco" Masc ;
    Pharmacy = word "farmacia" Fem ;
    Hospital = word "hospital" Masc ;
    Supermarket = word "supermercado" Masc ;
    Beach = word "playa" Fem ;
    Toilet = word "baño" Masc ;
    Open = adjective "abierto" ; Closed = adjective "cerrado" ;
    Nearby = invariable "cerca" ; FarAway = invariable "lejos" ;
    OnTheLeft = invariable "a la izquierda" ; OnTheRight = invariable "a la derecha" ;

    TheVehicle vehicle = subject ("el" ++ vehicle) El Masc ;
    Next vehicle = TheVehicle ("próximo" ++ vehicle) ;
    TheVehicleTo vehicle city = TheVehicle (vehicle ++ ("para" | "a") ++ city.s) ;
    NextTo vehicle city = Next (vehicle ++ ("para" | "a") ++ city.s) ;
    Train = "tren" ; Bus = "autobús" ; Ferry = "ferri" | "ferry" ;

  -- Numbers
  lincat
    Count, Numeral = Quantity ;
    Currency = Noun ;
  lin
    InWords numeral = numeral ;
    InDigits digits = several digits.s ;
    DigitOne = {s = \\_ => "1" ; number = Sg} ;
    One = {s = un ; number = Sg} ; Two = several "dos" ; Three = several "tres" ;
    Four = several "cuatro" ; Five = several "cinco" ; Six = several "seis" ;
    Seven = several "siete" ; Eight = several "ocho" ; Nine = several "nueve" ;
    Ten = several "diez" ; Eleven = several "once" ; Twelve = several "doce" ;
    Euro = noun "euro" Masc ; Dollar = irregular "dólar" "dólares" Masc ;
    Pound = noun "libra" Fem ; Krona = noun "corona" Fem ;

  -- Times
  lincat Time, Hour, Day, Date, Weekday, Month = Str ;
  lin
    OnDay, AtHour = \time -> time ;
    OnDayAt day hour = day ++ hour ;
    OClock count = "a" ++ byNumber "la" "las" ! count.number ++ count.s ! Fem ;
    HalfPast numeral = OClock numeral ++ "y media" ;
    Today = "hoy" ; Tonight = "esta noche" ; Tomorrow = "mañana" ;
    OnWeekday, OnDate = \day -> "el" ++ day ;
    DayOf day month = day.s ++ "de" ++ month ;
    FirstOf month = "1 de" ++ month ;
    Monday = "lunes" ; Tuesday = "martes" ; Wednesday = "miércoles" ; Thursday = "jueves" ;
    Friday = "viernes" ; Saturday = "sábado" ; Sunday = "domingo" ;
    January = "enero" ; February = "febrero" ; March = "marzo" ; April = "abril" ;
    May = "mayo" ; June = "junio" ; July = "julio" ; August = "agosto" ;
    September = "septiembre" ; October = "octubre" ; November = "noviembre" ;
    December = "diciembre" ;
}
