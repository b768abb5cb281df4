package message

import "strconv"

// This file says why a line of a selection table is left out.

// NoDesignation is a line of figures without a drive that can be read.
func NoDesignation() Text {
	return fill("the line has figures, but no type designation that can be read")
}

// CellCount is a row that has lost or gained a cell.
func CellCount(found, wanted int) Text {
	return fill("the row has %s cells, not %s", strconv.Itoa(found), strconv.Itoa(wanted))
}

// TypeMisplaced is a row whose designation stands in another column.
func TypeMisplaced(found, wanted int) Text {
	return fill("the designation is cell %s, not %s; state another order with --columns",
		strconv.Itoa(found), strconv.Itoa(wanted))
}

// NoFigure is a cell that holds no number as the catalog prints them.
func NoFigure(column, text string) Text {
	return fill(`%s is "%s", which is no number as the catalog prints it`, column, text)
}

// MixedMarks is a row whose decimal mark cannot be told.
func MixedMarks() Text {
	return fill("the row does not show whether its decimal mark is a point or a comma")
}

// NoWinding is a row whose rated speed cannot be told.
func NoWinding(product string) Text {
	return fill("n2N·i = %s is no rated speed of a motor, and no group head names one", product)
}

// NoEfficiency is a gear unit with a number of stages that its family is not built with.
func NoEfficiency() Text {
	return fill("no efficiency is known for this number of stages")
}

// Misfit is a figure that breaks one of the catalog's identities. Both sides are formulas with their values.
func Misfit(figure, relation, other string) Text {
	return fill("%s must be %s %s", figure, relation, other)
}

// UnlikeSiblings is a figure far from that of the gear unit's other rows.
func UnlikeSiblings(column string) Text {
	return fill("%s is far from that of the gear unit's other rows; has a decimal mark or a digit been lost?", column)
}

// Contradicted is a drive that stands twice with different figures.
func Contradicted(place string) Text {
	return fill("the same drive and winding has other figures in %s", place)
}

// MotorNotKnown warns of rows that one identity could not be tried on.
func MotorNotKnown(motor, winding string) Text {
	return fill("the torques of %s at %s rpm are not known, so compare M2N and M20 of its rows with the catalog "+
		"yourself", motor, winding)
}

// NoSelectionRows refuses a text without one usable row.
func NoSelectionRows() Text {
	return fill("no row of a selection table could be used; each must stand on one line, as pdftotext -layout " +
		"writes it")
}
