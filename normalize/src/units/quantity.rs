//! What a heading's words say is measured. It tells `Width (W)` from `Power (W)`.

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
}

/// The beginnings of words, in Polish, English, German and the Romance languages.
const STEMS: &[(Quantity, &str)] = &[
    (
        Quantity::Length,
        "length width height depth thick diam radius bore pitch dimension distance stroke head \
         długo szeroko wysoko głęboko grubo średnic wymiar otwór skok rozstaw podziałk odległ \
         länge breite höhe tiefe dicke durchmesser abmessung maße bohrung wandstärke \
         longueur largeur hauteur lunghezza larghezza altezza spessore longitud ancho altura",
    ),
    (
        Quantity::Mass,
        "mass weight masa masy waga ciężar gewicht poids peso tonnage payload udźwig ładowno \
         traglast tragfähig capacity hmotnost масса вес",
    ),
    (Quantity::Force, "force load thrust siła obciąż nośno kraft tragzahl forza fuerza carga"),
    (Quantity::Torque, "torque moment drehmoment anzugsmoment coppia couple"),
    (Quantity::Power, "power watt moc leistung nennleistung puissance potenza potencia výkon"),
    (Quantity::Pressure, "pressure stress ciśnien nacisk napręż druck pression presión"),
    (Quantity::Speed, "speed velocit prędko obroty drehzahl geschwindig vitesse velocidad"),
    (Quantity::Temperature, "temp teplot темпер"),
    (Quantity::Angle, "angle angular kąt winkel angolo ángulo"),
    (Quantity::Time, "time duration runtime czas zeit dauer durée durata tiempo"),
    (Quantity::Electric, "volt amp current napięci prąd natęż spannung strom tension corrente"),
    (Quantity::Volume, "volum capacity pojemno objęto inhalt litr liter"),
    (
        Quantity::Count,
        "number count qty quantity teeth poles liczba ilość anzahl zähnezahl stück nombre numero",
    ),
    (Quantity::Price, "price cost cena ceny koszt preis prix prezzo precio цена"),
];

impl Quantity {
    /// The quantities that the words of `text` name, in their order.
    pub(crate) fn named_in(text: &str) -> Vec<Self> {
        let text = text.to_lowercase();
        let words = text.split(|c: char| !c.is_alphabetic()).filter(|word| word.len() > 2);
        let named = |word: &str| {
            let names = |stems: &str| stems.split(' ').any(|stem| word.starts_with(stem));
            STEMS.iter().filter(|(_, stems)| names(stems)).map(|entry| entry.0).collect::<Vec<_>>()
        };
        words.flat_map(named).collect()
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

    pub(crate) fn of(unit: &Unit) -> Option<Self> {
        Some(match unit.code() {
            "mm" | "um" | "nm" => Self::Length,
            "kg" => Self::Mass,
            "N" => Self::Force,
            "N.m" => Self::Torque,
            "kW" => Self::Power,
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
