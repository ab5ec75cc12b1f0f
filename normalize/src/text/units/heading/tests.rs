use super::*;

#[test]
fn the_unit_is_taken_out_of_the_words() {
    for (heading, scale, code, rest) in [
        ("M_T [Nm]", "1", "N.m", "M_T"),
        ("[mm] osiowa", "1", "mm", "osiowa"),
        ("Moment bezwładności x10^-4 kg·m^2", "0.0001", "kg.m2", "Moment bezwładności"),
        ("J x 10^-6 [kgm^2]", "0.000001", "kg.m2", "J"),
        ("C_T [Nm/rad] x10^3", "1000", "N.m/rad", "C_T"),
        ("Moc (kW):", "1", "kW", "Moc"),
        ("Masa kg / 100 szt.", "1", "kg/100", "Masa"),
        ("Power (W)", "0.001", "kW", "Power"),
        ("Gewicht (g)", "0.001", "kg", "Gewicht"),
        ("Width (W) (mm)", "1", "mm", "Width (W)"),
        ("Länge in m", "1000", "mm", "Länge"),
        ("Length, in", "25.4", "mm", "Length"),
        ("Druck bar", "0.1", "MPa", "Druck"),
        ("kW at 100 RPM (Synthetic)", "1", "kW", "at 100 RPM (Synthetic)"),
        ("n_max [min^-1]", "1", "/min", "n_max"),
        ("Time (min)", "1", "min", "Time"),
        ("Noise (dB(A))", "1", "dB{A}", "Noise"),
        ("Mass_g", "0.001", "kg", "Mass"),
        ("Cf_Nm", "1", "N.m", "Cf"),
        ("Kt_Nm_A", "1", "N.m/A", "Kt"),
        ("wind_speed_m_s", "1", "m/s", "wind_speed"),
        ("rated_torque_nm", "1", "N.m", "rated_torque"),
        ("T/°C", "1", "Cel", "T"),
        ("mm", "1", "mm", ""),
        ("J kgm^2", "1", "kg.m2", "J"),
        ("Length m", "1000", "mm", "Length"),
        ("Moc 50 Hz kW", "1", "kW", "Moc 50 Hz"),
        ("Masa [kg/szt.]", "1", "kg", "Masa"),
        ("Mass (kg)[1]", "1", "kg", "Mass [1]"),
        ("Thrust (lbs)", "4.4482216152605", "N", "Thrust"),
        ("OD in.", "25.4", "mm", "OD"),
    ] {
        let (unit, words) = in_heading(heading).unwrap_or_else(|| panic!("{heading}"));
        let found = (unit.scale.to_string(), unit.unit.code(), words.as_str());
        assert_eq!(found, (scale.to_owned(), code, rest), "{heading}");
    }
}

#[test]
fn symbols_remarks_and_conditions_are_no_units() {
    let headings = "A|N|m|t|dm|Ms|L min|F min.|d_min|T_N|M_t|b1 (min)|Width (W)|Mass m|\
                        Thickness (t)|Module (m)|Masa (1)|Price/kg|Weight per m|Moc przy 1500 obr/min|\
                        3000 [1/min]|n (v=30m/s)|Kv_rpm_v|Moc (kW/KM)|Śruby (DIN 912 - 12,9)|L1|m2|L/W|\
                    Wymiar m|KM4";
    for heading in headings.split('|') {
        assert_eq!(in_heading(heading), None, "{heading}");
    }
}
