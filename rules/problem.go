package rules

// Problem is an input that cannot be used. It counts as unknown, and its axis
// is at best incomplete.
type Problem struct {
	Kind ProblemKind
	Ref
	Text  string   // the cell as it was typed, where that helps
	Other Field    // the field that this one contradicts
	Hints []string // what may have been meant, or what is allowed
}

// ProblemKind says what is wrong with an input.
type ProblemKind string

// Problems in reading a cell.
const (
	NotANumber       ProblemKind = "not_a_number"
	AmbiguousNumber  ProblemKind = "ambiguous_number"
	WrongDecimalMark ProblemKind = "wrong_decimal_mark"
	AmbiguousPercent ProblemKind = "ambiguous_percent"
	DateForNumber    ProblemKind = "date"
	ErrorValue       ProblemKind = "error_value"
	NoFormulaResult  ProblemKind = "no_formula_result"
	UnknownUnit      ProblemKind = "unknown_unit"
	WrongUnit        ProblemKind = "wrong_unit"
	ConflictingUnits ProblemKind = "conflicting_units"
	UnitElsewhere    ProblemKind = "unit_elsewhere"
	UnknownChoice    ProblemKind = "unknown_choice"
	ShiftedRow       ProblemKind = "shifted_row"
	OrphanCycle      ProblemKind = "orphan_cycle"
	UnnamedSegment   ProblemKind = "unnamed_segment"
	AmbiguousCycle   ProblemKind = "ambiguous_cycle"
	TwoCycles        ProblemKind = "two_cycles"
	TwoDrives        ProblemKind = "two_drives"
)

// Problems in what the cells say.
const (
	OutOfRange       ProblemKind = "out_of_range"
	MeanAbovePeak    ProblemKind = "mean_above_peak"
	MissingInMove    ProblemKind = "missing_in_move"
	MissingInSegment ProblemKind = "missing_in_segment"
	EmptyCycle       ProblemKind = "empty_cycle"
	MoveAndSegments  ProblemKind = "move_and_segments"
	NoDrive          ProblemKind = "no_drive"
	UnknownDrive     ProblemKind = "unknown_drive"
	UnsupportedDrive ProblemKind = "unsupported_drive"
	UnlistedWinding  ProblemKind = "unlisted_winding"
)
