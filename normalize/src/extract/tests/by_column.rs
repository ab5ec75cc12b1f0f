use super::{check, check_rows};

#[test]
fn a_header_states_its_unit_in_many_ways() {
    check_rows(
        "Typ|Länge in m|Masse, g|P/kW|n min-1|Druck bar|M (daNm)|Ø [\"]|v (km/h)
         A|1,5|250|0,75|1450|6|12|2|36",
        "1,5 => 1500 mm; 250 => 0.25 kg; 0,75 => 0.75 kW; 1450 => 1450 /min; 6 => 0.6 MPa; \
         12 => 120 N.m; 2 => 50.8 mm; 36 => 10 m/s",
    );
    check_rows(
        "Модель|Мощность, кВт|Частота вращения, об/мин|Масса, кг|Момент, Н·м|Длина, мм
         А1|5,5|2900|42|18|460",
        "5,5 => 5.5 kW; 2900 => 2900 /min; 42 => 42 kg; 18 => 18 N.m; 460 => 460 mm",
    );
    check(
        "motors.csv",
        "name,length_mm,weight_lbs,power_w,temp_c,speedRpm,max_torque_Nm,thrust_n,Height-cm,d_min
         a,12.5,2,750,85,3000,1.5,40,7,9",
        "12.5 => 12.5 mm; 2 => 0.90718474 kg; 750 => 0.75 kW; 85 => 85 Cel; 3000 => 3000 /min; \
         1.5 => 1.5 N.m; 40 => 40 N; 7 => 70 mm; 9 => 9",
    );
}

#[test]
fn imperial_figures_become_canonical() {
    check_rows(
        "Size|Bore (in)|Torque (in-lbs)|Max RPM|HP per 100 RPM|Wt. Lbs.|Temp. (°F)|Shaft
         L1|5/8|1,250|9,000|2|0.5|212|1-1/8\"
         L2|1 3/8|2,400|7,000|4|1.5|-40|3/4\"",
        "5/8 => 15.875 mm; 1 3/8 => 34.925 mm; 1,250 => 141.2310363 N.m; 9,000 => 9000 /min; \
         2 => 1.491399743 kW; 0.5 => 0.226796185 kg; 212 => 100 Cel; 1-1/8\" => 28.575 mm",
    );
}

#[test]
fn lookalikes_are_not_taken_for_known_units() {
    check_rows(
        "Model|Power (kVA)|Flow [kg/h]|b (min)|Width (W)|Mass per metre [kg/m]|Air [Nm³/h]|Wavelength (nm)|Price/kg|Shore [A]|Load N/A
         X|10|20|30|40|50|60|70|80|90|11",
        "10 => 10 kV.A; 20 => 20 kg/h; 30 => 30; 40 => 40; 50 => 50 kg/m; 60 => 60 m3{normal}/h; \
         70 => 70 nm; 80 => 80; 11 => 11",
    );
    check_rows(
        "Typ|Wear [mm/rok]|Feed (mm/rev)|Cycles/min|Speed constant rpm/V|Hübe [Stk/min]|Torque (kg-cm)|Thread [mm pitch]|Fuel [g/kWh]|Rate N/mm/mm
         X|1|2|3|4|5|10|7|8|9",
        "1 => 1 mm/a; 2 => 2 mm/{rev}; 3 => 3 /min; 4 => 4 ({rev}/min)/V; 5 => 5; 10 => 0.980665 N.m; \
         8 => 8 g/(kW.h)",
    );
}

#[test]
fn a_unit_row_may_hold_single_letters() {
    check(
        "pumps.csv",
        "Typ;Leistung;Strom;Förderhöhe;Gewicht;Drehzahl;Stufen
         ;W;A;m;kg;1/min;-
         P1;370;2,1;12;9,5;2850;3",
        "370 => 0.37 kW; 2,1 => 2.1 A; 12 => 12000 mm; 9,5 => 9.5 kg; 2850 => 2850 /min; 3 => 3",
    );
    check_rows(
        "Size|C|C0|d|m
         |kN|kN|mm|g
         608|3.45|1.37|8|12",
        "3.45 => 3450 N; 8 => 8 mm; 12 => 0.012 kg",
    );
    check_rows("Size|A|L|W|h|t|kg\nS1|1|2|3|4|5|6", "1 => 1; 3 => 3; 5 => 5; 6 => 6 kg");
}

#[test]
fn a_parent_gives_its_unit_only_to_what_it_can_measure() {
    check(
        "hubs.txt",
        "Rozmiar→Wymiary [mm]→→→→→→→Masa [kg]
         →D→m→z→Gwint→Liczba śrub→α→Ms→
         24→55→3→6→8→4→30→10→0,5",
        "24 => text; 55 => 55 mm; 3 => 3 mm; 6 => 6; 8 => text; 4 => 4 1; 30 => 30; 10 => 10; 0,5 => 0.5 kg",
    );
    check(
        "bearings.html",
        "<table><tr><th rowspan=2>No.<th colspan=3>Dimensions (mm)<th colspan=2>Load ratings (kN)<th colspan=2>Limiting speed (r/min)<th colspan=2>Bore
         <tr><th>d<th>D<th>r min<th>Dynamic Cr<th>Static C0r<th>Grease<th>Oil<th>mm<th>in
         <tr><td>6204<td>20<td>47<td>1<td>12.8<td>6.65<td>15 000<td>18,000<td>19<td>0.75</table>",
        "6204 => 6204; 47 => 47 mm; 1 => 1 mm; 12.8 => 12800 N; 6.65 => 6650 N; 15 000 => 15000 /min; \
         18,000 => 18000 /min; 19 => 19 mm; 0.75 => 19.05 mm",
    );
}

#[test]
fn a_title_or_a_note_gives_its_unit_to_drawing_letters() {
    let table = "|Size|D|L1|Teeth|Weight|\n|-|-|-|-|-|\n|24|55|30|6|2|";
    let expected = "24 => text; 55 => 55 mm; 30 => 30 mm; 6 => 6 1; 2 => 2";
    check("a.md", &format!("## Dimensions (mm)\n\n{table}"), expected);
    check("a.md", &format!("{table}\n\nAll dimensions are in mm."), expected);
    check("a.md", &format!("## Hubs of 20 mm\n\n{table}"), "55 => 55");
}

#[test]
fn text_over_a_matrix_may_speak_of_its_headings() {
    let matrix = |title: &str| format!("Typ→{title}→→\n→10→12→14\nA1→25→27→29\nA2→34→35→36");
    check("a.txt", &matrix("Otwory [mm] i momenty [Nm]"), "27 => 27 N.m");
    check("a.txt", &matrix("Otwory [mm] i momenty obrotowe"), "27 => 27");
    check("a.txt", &matrix("Wydajność Q [m³/h]"), "27 => 27");
    check("a.txt", &matrix("Head [m] at a flow of [l/min]"), "27 => 27000 mm");
    check(
        "a.txt",
        "Typ→Moc [kW]→\n→n = 500 [min⁻¹]→n = 750 [min⁻¹]\nA1→0,5→0,8\nA2→1,5→1,8",
        "0,8 => 0.8 kW",
    );
}

#[test]
fn a_header_among_the_rows_brings_new_units() {
    check(
        "a.txt",
        "Typ→L [mm]→m [kg]\nA→10→1,5\nB→20→2,5\nTyp→M [Nm]→P [W]\nA→30→100\nB→40→200",
        "20 => 20 mm; 2,5 => 2.5 kg; 30 => 30 N.m; 200 => 0.2 kW",
    );
}

#[test]
fn a_figure_given_twice_is_read_in_the_unit_that_fits() {
    check_rows(
        "Model|Length mm (in)|Power kW/HP|Mass|Torque Nm (lb-ft)|Width
         A|254 (10.0)|7.5/10|2 kg (4.4 lb)|100|10 in / 254 mm
         B|508 (20.0)|15 / 20|3 kg (approx.)|200 (148)|1108 (2820)",
        "254 (10.0) => 254 mm; 7.5/10 => 7.5 kW; 2 kg (4.4 lb) => 2 kg; 3 kg (approx.) => 3 kg; \
         100 => 100; 200 (148) => 200 N.m; 10 in / 254 mm => 254 mm; 1108 (2820) => text",
    );
}

#[test]
fn full_width_signs_and_spaces_after_commas_change_nothing() {
    check("a.csv", "Typ,重量（kg）,L\nA,１２．５,20㎜", "１２．５ => 12.5 kg; 20㎜ => 20 mm");
    check(
        "a.csv",
        "Typ, Bore (mm), Mass (kg)\nA, 10, 0.25\nB, 20, 1.5",
        "20 => 20 mm; 1.5 => 1.5 kg",
    );
}
