package readers

import (
	"slices"

	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/rules"
)

// Column describes one input column. This one table drives the matching of
// headers, the template and the docs.
type Column struct {
	Name           string // the contract name, as --set and --map take it
	Field          rules.Field
	Title, TitleDE string
	Help, HelpDE   string
	kind           unit.Kind
	part           drivePart
	alsoKnownAs    string // other headers, separated by commas
}

// drivePart tells the two half columns from the whole designation.
type drivePart uint8

const (
	wholeDrive drivePart = iota
	gearPart
	motorPart
)

// Columns lists the columns of an axis table, then those of a segment.
func Columns() []*Column { return slices.Clone(columns) }

// ColumnOf returns the column of a field.
func ColumnOf(field rules.Field) *Column {
	return columns[slices.IndexFunc(columns, func(c *Column) bool { return c.Field == field })]
}

// Unit is the unit that the column has unless the list states another.
func (c *Column) Unit() string { return string(c.kind) }

// Units lists the units that the column accepts.
func (c *Column) Units() []string { return unit.Names(c.kind) }

// Choices lists the values of a column that takes one of a few words.
func (c *Column) Choices(german bool) (words []string) {
	for _, choice := range choices[c.Field] {
		if german {
			words = append(words, choice.german)
		} else {
			words = append(words, choice.english)
		}
	}
	return words
}

func (c *Column) isSegment() bool { return c.Field.Has(rules.SegmentFields) }

func define(field rules.Field, kind unit.Kind, title, titleDE, help, helpDE, alsoKnownAs string) *Column {
	return &Column{field.String(), field, title, titleDE, help, helpDE, kind, wholeDrive, alsoKnownAs}
}

var columns = []*Column{
	define(rules.Machine, "", "Machine", "Maschine", "Groups the axes; optional", "Gruppiert die Achsen; optional", "machine name,Maschinenname"),
	define(rules.Name, "", "Axis", "Achse", "Name of the axis; links it to its cycle", "Name der Achse; verknüpft sie mit ihrem Zyklus",
		"axis name,Achsname,Achsenname,Achsbezeichnung"),
	define(rules.Drive, "", "Drive", "Antrieb", "Type designation of gear unit and motor", "Typenbezeichnung von Getriebe und Motor",
		"Typenbezeichnung,Typbezeichnung,type designation,drive designation,drive type,geared motor,gearmotor,Getriebemotor,Antriebstyp"),
	{"gear", rules.Drive, "Gear", "Getriebe", "The gear unit, where the motor has its own column", "Das Getriebe, wenn der Motor eine eigene Spalte hat",
		"", gearPart, "gearbox,gear unit,gear type,Getriebetyp"},
	{"motor", rules.Drive, "Motor", "Motor", "The motor that goes with the gear column", "Der Motor zur Spalte Getriebe", "", motorPart, "motor type,Motortyp"},
	define(rules.N1N, unit.Speed, "Rated speed", "Nenndrehzahl", "The motor's rated speed; selects the winding", "Nenndrehzahl des Motors; wählt die Wicklung",
		"rated motor speed,motor rated speed,nominal speed,nominal motor speed,Motornenndrehzahl,Nenndrehzahl Motor,Bemessungsdrehzahl"),
	define(rules.MOp, unit.Torque, "Motor continuous torque", "Motordauermoment", "From the motor curve at the mean speed; estimated if blank",
		"Aus der Motorkennlinie bei mittlerer Drehzahl; leer wird geschätzt", "continuous motor torque"),

	define(rules.Mounting, "", "Mounting", "Einbaulage", "Mounting position", "Einbaulage des Getriebes", "mounting position,EL"),
	define(rules.Ambient, unit.Temperature, "Ambient temperature", "Umgebungstemperatur", "Highest temperature around the drive", "Höchste Temperatur am Antrieb",
		"ambient temp,Umgebungstemp,Umgebung"),
	define(rules.Altitude, unit.Height, "Altitude", "Aufstellhöhe", "Above sea level", "Über dem Meeresspiegel", "installation altitude,site altitude,Aufstellungshöhe"),
	define(rules.Mode, "", "Operating mode", "Betriebsart", "How the axis runs", "Wie die Achse läuft", "mode of operation,operation mode"),
	define(rules.HoursPerDay, unit.HoursADay, "Hours per day", "Laufzeit", "Daily operating time", "Tägliche Betriebszeit",
		"hours a day,hours/day,operating hours per day,daily operating time,daily hours,tägliche Laufzeit,Laufzeit pro Tag,Stunden pro Tag,Betriebsstunden pro Tag"),
	define(rules.LoadChanges, unit.Rate, "Load changes", "Lastwechsel", "Load changes in an hour", "Lastwechsel je Stunde",
		"load changes per hour,Lastwechsel pro Stunde,Lastwechsel je Stunde"),
	define(rules.L10hRequired, unit.Hours, "Required bearing life", "Lagerlebensdauer", "Life that the output bearing must reach", "Geforderte Lebensdauer des Abtriebslagers",
		"L10h,bearing life,required life,geforderte Lagerlebensdauer,erforderliche Lagerlebensdauer"),
	define(rules.ATEX, "", "ATEX", "ATEX", "Is explosion protection required?", "Ist Explosionsschutz gefordert?", "explosion protection,Explosionsschutz,Ex-Schutz"),
	define(rules.Seal, "", "Seal", "Dichtung", "Material of the output shaft seal", "Werkstoff des Wellendichtrings", "shaft seal,seal material,Wellendichtring,Dichtring"),
	define(rules.SwingAngle, unit.Angle, "Swing angle", "Schwenkwinkel", "± angle, if the output only swings", "±-Winkel, wenn der Abtrieb nur schwenkt", "swivel angle"),

	define(rules.N2m, unit.Speed, "Mean speed", "Mittlere Drehzahl", "At the output, over the whole cycle", "Am Abtrieb, über den ganzen Zyklus",
		"average speed,avg speed,mean output speed,average output speed,mittlere Abtriebsdrehzahl,mittl. Drehzahl,Drehzahl mittel"),
	define(rules.N2max, unit.Speed, "Max. speed", "Max. Drehzahl", "At the output; also for a move or beside segments", "Am Abtrieb; auch für eine Bewegung oder neben Abschnitten",
		"maximum speed,peak speed,max output speed,maximum output speed,speed max,maximale Drehzahl,Maximaldrehzahl,Drehzahl max,max. Abtriebsdrehzahl,maximale Abtriebsdrehzahl"),
	define(rules.M2eq, unit.Torque, "Equivalent torque", "Äquivalentes Moment", "Cubic mean at the output", "Kubischer Mittelwert am Abtrieb", "M2äq,Äquivalentmoment"),
	define(rules.M2eff, unit.Torque, "RMS torque", "Effektivmoment", "Quadratic mean at the output", "Quadratischer Mittelwert am Abtrieb", "effective torque,effektives Moment,M2rms"),
	define(rules.M2acc, unit.Torque, "Acceleration torque", "Beschleunigungsmoment", "Highest torque in normal operation", "Höchstes Moment im Normalbetrieb",
		"peak torque,max torque,maximum torque,Spitzenmoment,max. Moment,maximales Moment,Maximalmoment"),
	define(rules.M2NOT, unit.Torque, "Emergency-stop torque", "Not-Aus-Moment", "At the output in an emergency stop", "Am Abtrieb bei Not-Aus",
		"emergency torque,emergency-off torque,e-stop torque,Not-Halt-Moment,Notmoment"),
	define(rules.ED, unit.Share, "Duty", "Einschaltdauer", "Share of the time in motion", "Anteil der Zeit in Bewegung", "duty cycle,duty factor"),

	define(rules.JLoad, unit.Inertia, "Load inertia", "Lastträgheitsmoment", "At the output", "Am Abtrieb", "inertia,Massenträgheitsmoment,Trägheitsmoment,Lastträgheit,J_Last"),
	define(rules.MLoad, unit.Torque, "Load torque", "Lastmoment", "While moving; negative if it drives", "Während der Bewegung; negativ, wenn es antreibt", "M_Last"),
	define(rules.MHold, unit.Torque, "Holding torque", "Haltemoment", "At rest; may be blank", "Im Stillstand; darf leer bleiben", "hold torque"),
	define(rules.TAcc, unit.Time, "Acceleration time", "Beschleunigungszeit", "From rest to max. speed", "Vom Stillstand bis zur max. Drehzahl", "Hochlaufzeit"),
	define(rules.TRun, unit.Time, "Constant-speed time", "Konstantfahrzeit", "At max. speed; may be 0", "Bei max. Drehzahl; darf 0 sein", ""),
	define(rules.TDec, unit.Time, "Deceleration time", "Verzögerungszeit", "From max. speed to rest", "Von max. Drehzahl bis zum Stillstand", "braking time,Bremszeit"),
	define(rules.TRest, unit.Time, "Rest time", "Pausenzeit", "Until the next move; may be 0", "Bis zur nächsten Bewegung; darf 0 sein", "dwell time,pause time,Stillstandszeit"),
	define(rules.TStop, unit.Time, "Emergency-stop time", "Not-Aus-Zeit", "Gives the emergency-stop torque; may be blank", "Ergibt das Not-Aus-Moment; darf leer bleiben",
		"e-stop time,Not-Halt-Zeit"),

	define(rules.F2ax, unit.Force, "Axial force", "Axialkraft", "Peak at the output", "Spitzenwert am Abtrieb",
		"axial load,peak axial force,max axial force,axial force peak,axial force max,F2ax peak,F2ax max,F2ax acc,Axiallast,max. Axialkraft,Axialkraft max"),
	define(rules.F2rad, unit.Force, "Radial force", "Radialkraft", "Peak at the output; add several as vectors", "Spitzenwert am Abtrieb; mehrere vektoriell addieren",
		"radial load,peak radial force,max radial force,radial force peak,radial force max,F2rad peak,F2rad max,F2rad acc,Radiallast,Querkraft,max. Radialkraft,Radialkraft max"),
	define(rules.F2axEq, unit.Force, "Equivalent axial force", "Äquivalente Axialkraft", "Cubic mean; if blank, up to the peak", "Kubischer Mittelwert; leer gilt bis zum Spitzenwert", ""),
	define(rules.F2radEq, unit.Force, "Equivalent radial force", "Äquivalente Radialkraft", "Cubic mean; if blank, up to the peak", "Kubischer Mittelwert; leer gilt bis zum Spitzenwert", ""),
	define(rules.F2axNOT, unit.Force, "Emergency-stop axial force", "Not-Aus-Axialkraft", "In an emergency stop", "Bei Not-Aus", "emergency axial force,Axialkraft Not-Aus"),
	define(rules.F2radNOT, unit.Force, "Emergency-stop radial force", "Not-Aus-Radialkraft", "In an emergency stop", "Bei Not-Aus", "emergency radial force,Radialkraft Not-Aus"),
	define(rules.X2, unit.Length, "Radial force distance", "Abstand Radialkraft", "From the shaft shoulder to the radial force", "Von der Wellenschulter bis zur Radialkraft", ""),
	define(rules.Y2, unit.Length, "Axial force offset", "Abstand Axialkraft", "From the shaft axis to the axial force; 0 if centred", "Von der Wellenachse bis zur Axialkraft; 0, wenn mittig", ""),

	define(rules.M2k, unit.Torque, "M2k", "M2k", "", "", ""),
	define(rules.M2kEq, unit.Torque, "M2kEq", "M2kEq", "", "", ""),
	define(rules.ServiceFactor, unit.Angle, "ServiceFactor", "ServiceFactor", "", "", ""),
	define(rules.N1Lim, unit.Speed, "N1Lim", "N1Lim", "", "", ""),
	define(rules.BacklashMax, unit.Angle, "BacklashMax", "BacklashMax", "", "", ""),
	define(rules.InertiaRatioMax, unit.Angle, "InertiaRatioMax", "InertiaRatioMax", "", "", ""),
	define(rules.SegmentTime, unit.Time, "Time", "Zeit", "Duration; a row with only a time is a pause", "Dauer; eine Zeile nur mit Zeit ist eine Pause", "duration,Dauer"),
	define(rules.SegmentSpeed, unit.Speed, "Speed", "Drehzahl", "Mean output speed in the segment", "Mittlere Abtriebsdrehzahl im Abschnitt", "n2m,mean speed,mittlere Drehzahl"),
	define(rules.SegmentTorque, unit.Torque, "Torque", "Moment", "Output torque in the segment", "Abtriebsmoment im Abschnitt", ""),
	define(rules.SegmentAxial, unit.Force, "Axial force", "Axialkraft", "In the segment; optional", "Im Abschnitt; optional", "axial load,Axiallast"),
	define(rules.SegmentRadial, unit.Force, "Radial force", "Radialkraft", "In the segment; optional", "Im Abschnitt; optional", "radial load,Radiallast,Querkraft"),
}
