//! What a heading's words say is measured. It tells `Width (W)` from `Power (W)`.

use std::sync::LazyLock;

use katalog_model::Unit;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Quantity {
    Length,
    Mass,
    Force,
    Torque,
    Power,
    Pressure,
    Speed,
    Temperature,
    Angle,
    Time,
    Electric,
    Volume,
    Count,
    Price,
    Factor,
    Inertia,
}

/// Words in Polish, English, German and a few more languages. `*` stands for any letters.
const WORDS: &[(Quantity, &str)] = &[
    (
        Quantity::Length,
        "length* width* height* depth* thick* dia diam* radius bore* pitch dimension* distance* \
         stroke head span długo* szeroko* wysoko* głęboko* grubo* średnic* wymiar* otwór skok \
         rozstaw podziałk* odległ* zasięg *länge *breite *höhe *tiefe *dicke *durchmesser \
         abmessung* maße *bohrung wandstärke longueur largeur hauteur lunghezza larghezza altezza \
         spessore longitud ancho altura длина ширина высота диаметр",
    ),
    (
        Quantity::Mass,
        "mass weight* masa masy waga ciężar *gewicht masse massa poids peso tonnage payload udźwig \
         ładowno* traglast tragfähig* capacity hmotnost масса вес",
    ),
    (
        Quantity::Force,
        "force* load* thrust siła obciąż* nośno* *kraft *last tragzahl* forza fuerza carga",
    ),
    (Quantity::Torque, "torque* moment* *moment coppia couple момент"),
    (Quantity::Inertia, "inertia bezwład* trägheit* *trägheitsmoment inertie inerzia"),
    (Quantity::Power, "power watt* moc mocy *leistung puissance potenza potencia výkon мощность"),
    (Quantity::Pressure, "pressure* stress ciśnien* nacisk* napręż* *druck pression* presión"),
    (
        Quantity::Speed,
        "speed* velocit* prędko* obroty *drehzahl *geschwindigkeit vitesse velocidad",
    ),
    (Quantity::Temperature, "temp temperat* températ* *temperatur teplot* темпер*"),
    (Quantity::Angle, "angle* angular kąt kąta kątow* *winkel angolo ángulo"),
    (Quantity::Time, "time duration runtime czas *zeit *dauer durée durata tiempo"),
    (
        Quantity::Electric,
        "volt* amp amps amper* current napięci* prąd* natęż* *spannung *strom tension* corrente",
    ),
    (Quantity::Volume, "volum* capacity pojemno* objęto* *inhalt litr* liter*"),
    (
        Quantity::Count,
        "number count qty quantity teeth poles liczba ilość *anzahl zähnezahl polzahl stück nombre \
         numero",
    ),
    (Quantity::Price, "price* cost* cena ceny koszt* *preis prix prezzo precio цена"),
    (Quantity::Factor, "factor* coefficient* ratio współczynnik* przełożenie *faktor übersetzung"),
];

impl Quantity {
    /// The quantities that the words of `text` name, in their order.
    pub(crate) fn named_in(text: &str) -> Vec<Self> {
        static PATTERNS: LazyLock<Vec<(Quantity, &str)>> = LazyLock::new(|| {
            let each = |&(quantity, words): &(Quantity, &'static str)| {
                words.split(' ').map(move |word| (quantity, word))
            };
            WORDS.iter().flat_map(each).collect()
        });
        let text = text.to_lowercase();
        let mut named = Vec::new();
        for word in text.split(|c: char| !c.is_alphabetic()).filter(|word| word.len() > 2) {
            let fits = |pattern: &str| match (pattern.strip_prefix('*'), pattern.strip_suffix('*'))
            {
                (Some(end), _) => word.ends_with(end),
                (_, Some(start)) => word.starts_with(start),
                _ => word == pattern,
            };
            named.extend(PATTERNS.iter().filter(|(_, pattern)| fits(pattern)).map(|entry| entry.0));
        }
        if named.contains(&Self::Inertia) {
            // A "mass moment of inertia" is neither.
            named.retain(|quantity| !matches!(quantity, Self::Torque | Self::Mass));
        }
        named
    }

    /// Whether other figures are often given at several values of it: torque by bore, power by speed.
    pub(crate) fn is_a_condition(self) -> bool {
        matches!(
            self,
            Self::Length
                | Self::Speed
                | Self::Temperature
                | Self::Pressure
                | Self::Time
                | Self::Electric
                | Self::Angle
        )
    }

    /// Whether `text` speaks of a drawing's dimensions in general, rather than of one length.
    pub(crate) fn says_dimensions(text: &str) -> bool {
        let text = text.to_lowercase();
        ["dimension", "wymiar", "abmessung", "maße", "размер"]
            .iter()
            .any(|word| text.contains(word))
    }

    pub(crate) fn has_no_unit(self) -> bool {
        matches!(self, Self::Count | Self::Price | Self::Factor)
    }

    pub(crate) fn of(unit: &Unit) -> Option<Self> {
        Some(match unit.code() {
            "mm" | "um" | "nm" => Self::Length,
            "kg" => Self::Mass,
            "N" => Self::Force,
            "N.m" => Self::Torque,
            "kW" => Self::Power,
            "kg.m2" => Self::Inertia,
            "MPa" => Self::Pressure,
            "/min" | "m/s" => Self::Speed,
            "Cel" | "K" => Self::Temperature,
            "deg" => Self::Angle,
            "s" | "ms" | "min" | "h" => Self::Time,
            "A" | "V" => Self::Electric,
            "L" => Self::Volume,
            "1" => Self::Count,
            _ => return None,
        })
    }
}
