package words

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/rules"
)

type phrase = signature.Title

func both(english, german string) phrase { return phrase{EN: english, DE: german} }

// checkWords name a check, say what would help, and name what is left out when it is skipped.
type checkWords struct{ title, advice, skipped phrase }

var (
	slower = both("Lower the speed or choose a smaller ratio.", "Drehzahl senken oder eine kleinere Übersetzung wählen.")
	closer = both("Lower the force, move it closer to the shaft shoulder, support it separately, or choose a larger size.",
		"Kraft senken, näher an die Wellenschulter legen, separat lagern oder eine größere Baugröße wählen.")
	lessForce = both("Lower the force, take it on a separate bearing, or choose a larger size.",
		"Kraft senken, mit einem eigenen Lager aufnehmen oder eine größere Baugröße wählen.")
	gentlerStop = both("Lengthen the emergency stop or choose a larger size.", "Not-Aus-Bremszeit verlängern oder eine größere Baugröße wählen.")

	axialForce      = both("axial force", "Axialkraft")
	radialForce     = both("radial force", "Radialkraft")
	tiltingMoment   = both("tilting moment", "Kippmoment")
	emergencyForces = both("emergency forces", "Not-Aus-Kräfte")
)

var checks = map[string]checkWords{
	"speed.average": {title: both("Mean input speed", "Mittlere Eintriebsdrehzahl"), advice: slower},
	"speed.peak":    {title: both("Peak input speed", "Maximale Eintriebsdrehzahl"), advice: slower},
	"speed.motor": {title: both("Peak motor speed", "Maximale Motordrehzahl"), advice: both(
		"The motor's torque falls off there: check its curve, or choose a faster winding or a smaller ratio.",
		"Dort fällt das Motormoment ab: Kennlinie prüfen oder eine schnellere Wicklung bzw. kleinere Übersetzung wählen.")},
	"torque.acceleration": {title: both("Acceleration torque", "Beschleunigungsmoment"), advice: both(
		"Lengthen the ramps or choose a larger drive.", "Rampen verlängern oder einen größeren Antrieb wählen.")},
	"torque.equivalent": {title: both("Equivalent torque", "Äquivalentes Moment"), advice: both(
		"Lower the load or choose a larger gear unit.", "Last senken oder ein größeres Getriebe wählen.")},
	"torque.emergency": {both("Emergency-stop torque", "Not-Aus-Moment"), gentlerStop, both("emergency-stop torque", "Not-Aus-Moment")},
	"torque.motor": {both("Motor peak torque", "Motorspitzenmoment"),
		both("Lengthen the ramps or choose a larger motor.", "Rampen verlängern oder einen größeren Motor wählen."),
		both("motor peak torque", "Motorspitzenmoment")},
	"thermal.gear": {both("RMS output torque (gear heating)", "Effektivmoment am Abtrieb (Getriebeerwärmung)"),
		both("Lower the mean speed, the load or the duty, or choose a larger drive.", "Mittlere Drehzahl, Last oder Einschaltdauer senken oder einen größeren Antrieb wählen."),
		both("gear heating (duty ≤ 50 %)", "Getriebeerwärmung (ED ≤ 50 %)")},
	"thermal.motor": {title: both("RMS output torque (motor heating)", "Effektivmoment am Abtrieb (Motorerwärmung)"), advice: both(
		"Lengthen the pauses, lower the load, or choose a larger or ventilated motor.", "Pausen verlängern, Last senken oder einen größeren bzw. fremdbelüfteten Motor wählen.")},
	"shaft.axial":              {both("Axial force", "Axialkraft"), lessForce, axialForce},
	"shaft.axial_peak":         {both("Peak axial force", "Maximale Axialkraft"), lessForce, axialForce},
	"shaft.radial_peak":        {both("Peak radial force", "Maximale Radialkraft"), lessForce, radialForce},
	"shaft.radial_equivalent":  {both("Equivalent radial force", "Äquivalente Radialkraft"), lessForce, radialForce},
	"shaft.tilting_peak":       {both("Peak tilting moment", "Maximales Kippmoment"), closer, tiltingMoment},
	"shaft.tilting_equivalent": {both("Equivalent tilting moment", "Äquivalentes Kippmoment"), closer, tiltingMoment},
	"shaft.emergency_axial":    {both("Emergency-stop axial force", "Not-Aus-Axialkraft"), gentlerStop, both("emergency axial force", "Not-Aus-Axialkraft")},
	"shaft.emergency_radial":   {both("Emergency-stop radial force", "Not-Aus-Radialkraft"), gentlerStop, both("emergency radial force", "Not-Aus-Radialkraft")},
	"shaft.emergency_tilting":  {both("Emergency-stop tilting moment", "Not-Aus-Kippmoment"), gentlerStop, emergencyForces},
	"bearing.life":             {both("Bearing life", "Lagerlebensdauer"), closer, both("bearing life", "Lagerlebensdauer")},
	"conditions.ambient": {both("Ambient temperature", "Umgebungstemperatur"),
		both("Ask the manufacturer for ratings at this temperature.", "Kennwerte für diese Temperatur beim Hersteller anfragen."), both("ambient", "Umgebung")},
	"conditions.altitude": {both("Altitude", "Aufstellhöhe"),
		both("Ask the manufacturer for ratings at this altitude.", "Kennwerte für diese Höhe beim Hersteller anfragen."), both("altitude", "Aufstellhöhe")},
	"conditions.atex": {both("Explosion protection", "Explosionsschutz"),
		both("Ask the manufacturer for another series.", "Beim Hersteller eine andere Baureihe anfragen."), both("ATEX", "ATEX")},
	"conditions.seal": {both("Shaft seal", "Wellendichtring"), both("FKM is recommended.", "Empfohlen wird FKM."), both("seal", "Dichtung")},
	"conditions.swing": {both("Swing angle", "Schwenkwinkel"),
		both("Ask the manufacturer.", "Bitte beim Hersteller rückfragen."), both("swing", "Schwenkwinkel")},
	"conditions.backlash": {both("Backlash", "Drehspiel"),
		both("Choose a gear unit with less backlash.", "Ein Getriebe mit kleinerem Drehspiel wählen."), both("backlash", "Drehspiel")},
	"conditions.inertia_ratio": {both("Inertia ratio", "Trägheitsverhältnis"),
		both("Choose a larger ratio or a larger motor.", "Eine größere Übersetzung oder einen größeren Motor wählen."), both("inertia ratio", "Trägheitsverhältnis")},
}

// Check is the title of a check.
func (l Language) Check(rule *rules.Rule) string { return l.Title(checks[rule.ID].title) }

// NotChecked lists what the skipped checks leave out.
func (l Language) NotChecked(result *rules.Result) string {
	var topics []string
	for i := range result.Findings {
		if f := &result.Findings[i]; f.Status == rules.Skipped {
			topic := checks[f.Rule.ID].skipped
			if f.Rule.ID == "torque.motor" && result.Figures.Motion().Steady {
				topic = both("the start from rest", "der Anlauf")
			}
			if topic == emergencyForces { // stands for the two before it
				topics = topics[:max(0, len(topics)-2)]
			}
			topics = append(topics, l.Title(topic))
		}
	}
	return strings.Join(slices.Compact(topics), ", ")
}

// Disclaimer says what this check is not.
func (l Language) Disclaimer() string {
	return l.T("This is a check against the catalog, not the manufacturer's approval. axischeck is not affiliated with STOBER.",
		"Dies ist eine Prüfung nach Katalog und keine Freigabe des Herstellers. axischeck steht in keiner Verbindung zu STOBER.")
}

// Assumptions are the rules of our own that shape every result.
func (l Language) Assumptions() []string {
	return []string{
		l.T("A force, an emergency torque or a condition such as the altitude that is left out is not checked, and its row says so. "+
			"For any other blank, a check passes only if it passes for every value that the blank could have.",
			"Fehlt eine Kraft, das Not-Aus-Moment oder eine Bedingung wie die Aufstellhöhe, wird sie nicht geprüft; das steht in der Zeile. "+
				"Bei jeder anderen leeren Zelle besteht eine Prüfung nur, wenn sie für jeden möglichen Wert besteht."),
		l.T("Unless it is given, the motor's continuous torque is our estimate from the selection table, not the motor's curve.",
			"Ohne Angabe ist das Motordauermoment unsere Schätzung aus der Auswahltabelle, nicht die Motorkennlinie."),
		l.T("Ours, and not the catalog's: the checks of motor speed, motor heating, peak axial force, ambient, altitude, backlash and inertia ratio, how bearing life is judged, and the loads of mechanisms and traces.",
			"Von uns und nicht aus dem Katalog: die Prüfung von Motordrehzahl, Motorerwärmung, maximaler Axialkraft, Umgebungstemperatur, Aufstellhöhe, Drehspiel und Trägheitsverhältnis, die Bewertung der Lagerlebensdauer sowie die Lasten aus Mechanik und Aufzeichnung."),
	}
}

// NotCovered says what a pass does not cover.
func (l Language) NotCovered() []string {
	return []string{
		l.T("The ratings assume class 12.9 screws, H7 pilots that carry the radial forces, and a gear surface of at most 90 °C.",
			"Die Kennwerte setzen Schrauben der Klasse 12.9, H7-Zentrierungen, die die Radialkräfte aufnehmen, und höchstens 90 °C an der Getriebeoberfläche voraus."),
		l.T("Several forces must be added as vectors before they are typed. PKX radial ratings refer to the middle of the shaft.",
			"Mehrere Kräfte sind vor der Eingabe vektoriell zu addieren. Die Radialkräfte für PKX gelten für die Wellenmitte."),
		l.T("The axial rating holds without a radial force; both together are judged only through the tilting moment.",
			"Die zulässige Axialkraft gilt ohne Radialkraft; beide zusammen werden nur über das Kippmoment bewertet."),
		l.T("Of a mechanism, the rack, belt or screw itself is not checked, nor a further stage, nor several drives on one load.",
			"Bei einer Mechanik werden Zahnstange, Riemen oder Spindel selbst nicht geprüft, ebenso wenig eine weitere Stufe oder mehrere Antriebe an einer Last."),
		l.T("The motor's peak torque over speed, the drive controller and the brake are not checked.",
			"Das Spitzenmoment des Motors über der Drehzahl, der Antriebsregler und die Bremse werden nicht geprüft."),
		l.T("The catalog prescribes these checks away from the nominal point. Here they run everywhere, and most drives do not pass at rated torque and rated speed with 100 % duty.",
			"Der Katalog schreibt diese Prüfungen außerhalb des Nennpunkts vor. Hier laufen sie immer; die meisten Antriebe bestehen bei Nennmoment, Nenndrehzahl und 100 % Einschaltdauer nicht."),
	}
}

// SkippedSet has a bit for each skipped check, and one for a steady load. NotChecked depends on nothing else.
func SkippedSet(result *rules.Result) (set uint64) {
	for i := range result.Findings {
		if result.Findings[i].Status == rules.Skipped {
			set |= 1 << i
		}
	}
	if result.Figures.Motion().Steady {
		set |= 1 << 63
	}
	return set
}
