package drive

import (
	"slices"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

var (
	// ofTheDrive holds the inputs that say nothing of another drive.
	ofTheDrive = input.SetOf(input.Drive, input.N1N, input.MOp, input.N1Lim, input.Ratio, input.MStall)
	// motorTorques include the rotor, so they hold only for the same motor at the same ratio.
	motorTorques = input.SetOf(input.M1eff, input.M1max)
)

// Forget keeps the load at the output, and nothing else of the drive.
func Forget(d *stated.Draft) {
	d.Drop(ofTheDrive.Plus(motorTorques))
	d.Axis.Problems = slices.DeleteFunc(slices.Clone(d.Axis.Problems), func(p input.Problem) bool {
		return input.InFields(p.Field).Overlaps(ofTheDrive)
	})
}

// Replace puts the chosen drive in place of the axis's own, and returns it.
// What was typed of the motor holds on as far as the motor stays the same.
func Replace(d *stated.Draft, own Drive, ratings *catalog.Catalog) Drive {
	chosen, _ := ratings.Find(d.Axis.ChosenDrive) // Find reports what is wrong with it
	kept, before := stillTrue(&d.Inputs, own, chosen), d.Axis
	doubtForgottenTorques(d, own, motorTorques.Minus(kept))
	Forget(d)
	for id := range kept.All() {
		d.Set(id, *id.Number(&before))
	}
	d.Axis.Drive = d.Axis.ChosenDrive
	d.Redirect(input.Drive, input.ChosenDrive)
	return Find(d, ratings)
}

// doubtForgottenTorques doubts a torque at the motor that is far more than the output's explains.
// Another drive is checked without it, though its rotor can hardly be the reason.
func doubtForgottenTorques(d *stated.Draft, own Drive, forgotten input.Set) {
	const mostByRotor = 2
	if len(own.Windings) == 0 {
		return
	}
	r := own.Windings[0]
	for _, pair := range [][2]input.ID{{input.M1eff, input.M2eff}, {input.M1max, input.M2acc}} {
		atMotor, atOutput := pair[0], pair[1]
		if forgotten.Has(atMotor) && d.Size(atMotor)*r.I*r.Eta > mostByRotor*d.Size(atOutput) {
			d.Doubt(atMotor, input.UnusedInput, input.None)
		}
	}
}

// Is reports whether both are known, and are the same drive.
func (d Drive) Is(other catalog.Drive) bool { return d.Name != "" && d.Name == other.Name }

// stillTrue returns the inputs about the axis's own drive that also hold for the chosen one.
func stillTrue(in *stated.Inputs, own Drive, chosen catalog.Drive) input.Set {
	speed := in.Value(input.N1N)
	isListed := slices.ContainsFunc(chosen.Ratings, func(r *catalog.Rating) bool { return SameWinding(r.N1N, speed) })
	keepsWinding := in.IsGiven(input.N1N) && (SameWinding(chosen.Winding, speed) || (chosen.Winding == 0 && isListed))
	keepsMotor := chosen.Motor == own.Motor && (keepsWinding || !in.Has(input.N1N))
	keepsMotorLoad := keepsMotor && NearRatio(chosen.Ratio, own.Ratio)

	return input.N1N.If(keepsWinding).
		Plus(input.N1Lim.If(keepsMotor)).
		Plus(input.MOp.If(keepsMotorLoad)).
		Plus(motorTorques.If(own.Is(chosen) || keepsMotorLoad))
}
