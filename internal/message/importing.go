package message

import "strconv"

// This file says why a line of a selection table is left out.

// NoDesignation is a line of figures without a drive that can be read.
func NoDesignation() Text {
	return fill("the line has figures, but no type designation that can be read", "die Zeile hat Zahlen, aber keine lesbare Typenbezeichnung")
}

// CellCount is a row that has lost or gained a cell.
func CellCount(found, wanted int) Text {
	return fill("the row has {0} cells, not {1}", "die Zeile hat {0} Zellen statt {1}", strconv.Itoa(found), strconv.Itoa(wanted))
}

// TypeMisplaced is a row whose designation stands in another column.
func TypeMisplaced(found, wanted int) Text {
	return fill("the designation is cell {0}, not {1}; state another order with --columns", "die Typenbezeichnung ist Zelle {0} statt {1}; eine andere Reihenfolge mit --columns angeben",
		strconv.Itoa(found), strconv.Itoa(wanted))
}

// NoFigure is a cell that holds no number as the catalog prints them.
func NoFigure(column, text string) Text {
	return fill(`{0} is "{1}", which is no number as the catalog prints it`, "{0} ist „{1}“ und damit keine Zahl, wie der Katalog sie druckt", column, text)
}

// MixedMarks is a row whose decimal mark cannot be told.
func MixedMarks() Text {
	return fill("the row does not show whether its decimal mark is a point or a comma", "der Zeile ist nicht anzusehen, ob Punkt oder Komma das Dezimalzeichen ist")
}

// NoWinding is a row whose rated speed cannot be told.
func NoWinding(product string) Text {
	return fill("n2N·i = {0} is no rated speed of a motor, and no group head names one", "n2N·i = {0} ist keine Nenndrehzahl eines Motors, und kein Gruppenkopf nennt eine", product)
}

// NoEfficiency is a gear unit with a number of stages that its family is not built with.
func NoEfficiency() Text {
	return fill("no efficiency is known for this number of stages", "für diese Stufenzahl ist kein Wirkungsgrad bekannt")
}

// Misfit is a figure that breaks one of the catalog's identities. Both sides are formulas with their values.
func Misfit(figure, relation, other string) Text {
	return fill("{0} must be {1} {2}", "{0} muss {1} {2} sein", figure, relation, other)
}

// UnlikeSiblings is a figure far from that of the gear unit's other rows.
func UnlikeSiblings(column string) Text {
	return fill("{0} is far from that of the gear unit's other rows; has a decimal mark or a digit been lost?",
		"{0} liegt weit neben den anderen Zeilen des Getriebes; fehlt ein Dezimalzeichen oder eine Ziffer?", column)
}

// Contradicted is a drive that stands twice with different figures.
func Contradicted(place string) Text {
	return fill("the same drive and winding has other figures in {0}", "derselbe Antrieb mit derselben Wicklung hat in {0} andere Werte", place)
}

// MotorNotKnown warns of rows that one identity could not be tried on.
func MotorNotKnown(motor, winding string) Text {
	return fill("the torques of {0} at {1} rpm are not known, so compare M2N and M20 of its rows with the catalog yourself",
		"die Momente des {0} bei {1} 1/min sind nicht bekannt; bitte M2N und M20 seiner Zeilen selbst mit dem Katalog vergleichen", motor, winding)
}

// NoSelectionRows refuses a text without one usable row.
func NoSelectionRows() Text {
	return fill("no row of a selection table could be used; each must stand on one line, as pdftotext -layout writes it",
		"keine Zeile einer Auswahltabelle war verwendbar; jede muss auf einer Zeile stehen, wie pdftotext -layout sie schreibt")
}
