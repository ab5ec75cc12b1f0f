use super::{check, check_rows};

#[test]
fn a_unit_column_stands_before_or_after_its_values() {
    check_rows(
        "Parameter|Symbol|Min|Typ|Max|Unit
         Supply|V|4.5|5|5.5|V
         Power|P|100|250|400|mW
         Ambient|T_A|-40||85|°C
         Stroke|h|1|2|3|m
         Ratio|i|6|7|8|-",
        "4.5 => 4.5 V; 250 => 0.00025 kW; -40 => -40 Cel; 3 => 3000 mm; 7 => 7",
    );
    check(
        "a.csv",
        "Lp.;Parametr;J.m.;Wartość;Uwagi\n1;Moc;W;750;\n2;Masa;t;1,2;netto\n3;Wydajność;szt./h;40;",
        "750 => 0.75 kW; 1,2 => 1200 kg; 40 => 40; 2 => 2",
    );
    check_rows(
        "Property|Metric|Unit|Imperial|Unit
         Length|254|mm|10|in
         Weight|0.9|kg|2|lb",
        "254 => 254 mm; 10 => 254 mm; 0.9 => 0.9 kg; 2 => 0.90718474 kg",
    );
    check_rows(
        "Item|Qty|Unit|Price\nRope|5|m|12.50\nSand|20|kg|3.10",
        "5 => 5000 mm; 12.50 => 12.5",
    );
    check_rows(
        "Nr|Größe|Wert|Einheit\n1|Leistung|5,5|kW\n2|Länge|1.250|mm\n3|Zeit|15|min",
        "1 => 1; 5,5 => 5.5 kW; 1.250 => 1250 mm; 15 => 15 min",
    );
}

#[test]
fn a_row_label_holds_for_its_row() {
    check_rows(
        "Baugröße|63|71|80
         Nennleistung (W)|120|250|550
         Drehzahl [U/min]|1.350|1.370|1.400
         Polzahl|4|6|8
         Gewicht in kg|4,1|6,2|9,4
         Breite B (mm)|125|140|160",
        "71 => text; 250 => 0.25 kW; 1.370 => 1370 /min; 6 => 6; 6,2 => 6.2 kg; 140 => 140 mm",
    );
    check_rows("Bore [mm]|10|12|14\nTorque [Nm]|25|27|29", "12 => 12 mm; 27 => 27 N.m");
}

#[test]
fn a_merged_label_holds_for_the_rows_beside_it() {
    check(
        "a.html",
        "<table><tr><th colspan=2>Model<th>A<th>B
         <tr><td rowspan=2>Torque (Nm)<td>rated<td>10<td>20
         <tr><td>peak<td>30<td>40
         <tr><td colspan=2>Ratio<td>5<td>7
         <tr><td rowspan=2>Cable<td>length, m<td>2<td>3
         <tr><td>cores<td>4<td>6</table>",
        "20 => 20 N.m; 30 => 30 N.m; 5 => 5; 3 => 3000 mm; 4 => 4",
    );
    check(
        "a.txt",
        "Bezwładność→Nakrętka→Rowek→[x10⁻⁶ kgm²]→20→40
         →→Zacisk→→21→41
         →Piasta→GESF→→23→61
         →→GESM→→24→59
         Śruby→Liczba→→→6→8",
        "20 => 0.00002 kg.m2; 41 => 0.000041 kg.m2; 61 => 0.000061 kg.m2; 59 => 0.000059 kg.m2; 6 => 6 1",
    );
}

#[test]
fn a_section_gives_its_unit_to_the_rows_that_it_can_measure() {
    check_rows(
        "Model|X1|X2
         Dimensions [mm]||
         Length|400|500
         Width|200|250
         Number of feet|4|6
         Weight|12|14
         Motor||
         Poles|2|8",
        "500 => 500 mm; 200 => 200 mm; 4 => 4; 12 => 12; 8 => 8",
    );
}

#[test]
fn pairs_of_key_and_value_stand_alone() {
    check_rows(
        "Waga|1,5 kg
         Moc|1.200 W
         Obroty|0-2800 obr/min
         Moment|60 Nm przy 1500 obr/min
         Temperatura pracy|od -10°C do +40°C
         Ciśnienie|max. 8 bar
         Wymiary (mm)|300 x 200 x 100
         Data|12.03.2024
         Stopień ochrony|IP54
         Opakowanie|2 kg netto
         Silnik|4 bieguny
         Trwałość|2 mln",
        "1,5 kg => 1.5 kg; 1.200 W => 1.2 kW; 0-2800 obr/min => 0..2800 /min; \
         60 Nm przy 1500 obr/min => 60 N.m; od -10°C do +40°C => -10..40 Cel; \
         max. 8 bar => ..0.8 MPa; 300 x 200 x 100 => text; 12.03.2024 => text; \
         2 kg netto => 2 kg; 4 bieguny => 4; 2 mln => text",
    );
    check_rows(
        "Name|Value|Name|Value
         Power (kW)|5.5|Poles|4
         Efficiency|0.9|Mass (kg)|42
         Speed (rpm)|1450|Frame|132",
        "5.5 => 5.5 kW; 4 => 4; 0.9 => 0.9; 42 => 42 kg; 132 => 132",
    );
    check_rows(
        "Spec|Value
         Max speed|3,000 rpm
         Weight|1,250 kg
         Voltage|24 V DC
         Power|750 W max
         Stall torque|9.4 kgf·cm (4.8 V)
         Noise|< 60 dB(A)
         Output|5 hp",
        "3,000 rpm => 3000 /min; 1,250 kg => 1250 kg; 24 V DC => 24 V; 750 W max => ..0.75 kW; \
         9.4 kgf·cm (4.8 V) => 0.9218251 N.m; < 60 dB(A) => ..60 dB{A}",
    );
}

#[test]
fn a_caption_does_not_reach_a_row_of_factors() {
    check(
        "a.txt",
        "Moment M [Nm]\n\nKąt→5°→10°→15°\nWspółczynnik F→1,25→1,00→0,80",
        "1,25 => 1.25",
    );
}

#[test]
fn names_that_spell_a_unit_give_none() {
    check_rows("Nut|d|Torque\nKM2|15|95\nKM3|17|160\nKM4|20|220", "15 => 15; 220 => 220");
    check_rows("Material|Density|Strength\nBar|7.8|400\nFoot|2.7|200", "400 => 400; 200 => 200");
}
