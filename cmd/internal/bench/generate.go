//go:build unix

package main

import (
	"encoding/csv"
	"errors"
	"fmt"
	"iter"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/catalog"
)

var header = strings.Fields(`machine axis drive n1N mounting ambient altitude mode hours_per_day load_changes
	L10h_required n2m n2max M2eq M2eff M2acc M2NOT ED F2ax F2ax_eq F2rad F2rad_eq x2 y2 F2ax_NOT F2rad_NOT
	seal part_no quantity remark`)

// axes yields a header and invented axes on drives from the whole catalog.
// Every tenth fails, in turn on torque, speed, shaft load and heat.
func axes(count int, seed uint64) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		random, ratings := rand.New(rand.NewPCG(seed, 1)), catalog.Builtin().Ratings()
		about := func(value float64) string {
			return strconv.FormatFloat(math.Round(value*(0.9+0.1*random.Float64())*1000)/1000, 'f', -1, 64)
		}
		for i, more := 0, yield(header); more && i < count; i++ {
			r := ratings[random.IntN(len(ratings))]
			top, rated := min(r.N1N, r.N1maxZB/1.25)/r.I, min(r.M2N, r.M2acc)
			peakSpeed, peakTorque, meanTorque := 0.8*top, 0.75*r.M2acc, 0.5*rated
			axial, radial := 0.3*r.Shaft.F2ax100, 0.25*r.Shaft.F2rad100
			peakRadial := radial
			switch i % 40 {
			case 9:
				peakTorque = 1.25 * r.M2acc
			case 19:
				peakSpeed = 1.15 * r.N1maxZB / r.I
			case 29:
				peakRadial = 1.2 * r.Shaft.F2radAcc
			case 39:
				meanTorque, peakTorque = 1.2*r.M20, max(peakTorque, 1.4*r.M20)
			}
			more = yield([]string{
				fmt.Sprintf("Machine %d", i/25+1), fmt.Sprintf("A%d", i+1), r.String(), fmt.Sprint(r.N1N),
				fmt.Sprintf("EL%d", 1+random.IntN(6)),
				"25", "400", "cyclic", "16", "600", "10000",
				about(0.25 * top), about(peakSpeed), about(meanTorque), about(meanTorque), about(peakTorque),
				about(0.7 * r.M2NOT), fmt.Sprint(30 + 10*random.IntN(4)),
				about(axial), about(0.7 * axial), about(peakRadial), about(0.7 * radial), "10", "0", about(2 * axial),
				about(2 * radial),
				"FKM", fmt.Sprintf("P-%07d", random.IntN(1e7)), "1", "invented",
			})
		}
	}
}

var mechanismHeader = strings.Fields(`machine axis drive n1N mounting ambient altitude mode hours_per_day L10h_required
	mechanism mass payload diameter incline friction efficiency helix_angle
	travel t_move motion t_rest t_stop supported x2 seal part_no quantity remark`)

var laws = strings.Fields("triangle thirds sine cycloid poly5 modified_sine modified_trapezoid")

// mechanisms yields a header and invented racks, each sized to its drive. Every tenth is too heavy.
func mechanisms(count int, seed uint64) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		random, ratings := rand.New(rand.NewPCG(seed, 1)), catalog.Builtin().Ratings()
		round := func(value float64) string { return strconv.FormatFloat(value, 'g', 4, 64) }
		for i, more := 0, yield(mechanismHeader); more && i < count; i++ {
			r := ratings[random.IntN(len(ratings))]
			torque := 0.4 * min(r.M2N, r.M2acc) * (0.9 + 0.1*random.Float64())
			radius := max(0.03, 8*r.M2acc/r.Shaft.F2rad100)
			travel := 0.3 * min(r.N1N, r.N1maxZB/1.25) / r.I * math.Pi / 30 * radius // in one second
			if i%10 == 9 {
				torque = 1.8 * r.M2acc
			}
			mass := torque / radius / (6.3*travel + 0.2)
			more = yield([]string{
				fmt.Sprintf("Machine %d", i/25+1), fmt.Sprintf("A%d", i+1), r.String(), fmt.Sprint(r.N1N),
				fmt.Sprintf("EL%d", 1+random.IntN(6)), "25", "400", "reversing", "16", "10000",
				"rack", round(0.8 * mass), round(0.2 * mass), round(2000 * radius), "0", "0.02", "95", "0",
				round(1000 * travel), "1", laws[i%len(laws)], "1.5", "0.3", "no", "10",
				"FKM", fmt.Sprintf("P-%07d", random.IntN(1e7)), "1", "invented",
			})
		}
	}
}

// withBlanks leaves five inputs of each mechanism out.
func withBlanks(rows iter.Seq[[]string]) iter.Seq[[]string] {
	blanks := strings.Fields("friction efficiency helix_angle motion x2")
	return func(yield func([]string) bool) {
		for row := range rows {
			var kept []string
			for i, cell := range row {
				if !slices.Contains(blanks, mechanismHeader[i]) {
					kept = append(kept, cell)
				}
			}
			if !yield(kept) {
				return
			}
		}
	}
}

// tracedAxis fails on the trace, so that other drives are searched.
var tracedAxis = [][]string{
	strings.Fields("axis drive n1N ambient hours_per_day"), {"X", "PH522F0250 EZ401U", "3000", "25", "16"},
}

// samples yields a trace at 1 kHz: a stroke a second, with noise.
func samples(count int) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		random := rand.New(rand.NewPCG(4, 1))
		for i, more := 0, yield(strings.Fields("time n2 M2")); more && i < count; i++ {
			phase := 2 * math.Pi * min(1, float64(i%2000)/1000)
			more = yield([]string{
				strconv.FormatFloat(float64(i)/1000, 'f', 4, 64), fmt.Sprintf("%.2f", 50*(1-math.Cos(phase))),
				fmt.Sprintf("%.2f", 230*math.Sin(phase)+random.NormFloat64()),
			})
		}
	}
}

// withoutDrives leaves the drives of the axes to be sized.
func withoutDrives(rows iter.Seq[[]string]) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		at := -1
		for row := range rows {
			if at < 0 {
				at = slices.Index(row, "drive")
			} else {
				row[at], row[at+1] = "", "" // the winding follows it
			}
			if !yield(row) {
				return
			}
		}
	}
}

func writeCSV(path string, rows iter.Seq[[]string]) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	out := csv.NewWriter(file)
	for row := range rows {
		_ = out.Write(row) // Error reports it
	}
	out.Flush()
	return errors.Join(out.Error(), file.Close())
}

func writeWorkbook(path string, rows iter.Seq[[]string]) error {
	book := excelize.NewFile()
	defer book.Close()
	stream, err := book.NewStreamWriter("Sheet1")
	if err != nil {
		return err
	}
	line := 0
	for row := range rows {
		values := make([]any, len(row)) // as excelize takes them
		for i, text := range row {
			values[i] = text
			if text != "" && text[0] <= '9' {
				values[i], _ = strconv.ParseFloat(text, 64)
			}
		}
		line++
		if err := stream.SetRow("A"+strconv.Itoa(line), values); err != nil {
			return err
		}
	}
	return errors.Join(stream.Flush(), book.SaveAs(path))
}

func generate(folder string) error {
	err := errors.Join(
		os.MkdirAll(filepath.Join(folder, "many"), 0o777),
		writeWorkbook(filepath.Join(folder, "20k.xlsx"), axes(20_000, 1)),
		writeWorkbook(filepath.Join(folder, "200k.xlsx"), axes(200_000, 2)),
		writeWorkbook(filepath.Join(folder, "mechanisms.xlsx"), mechanisms(20_000, 5)),
		writeWorkbook(filepath.Join(folder, "blanks.xlsx"), withBlanks(mechanisms(20_000, 5))),
		writeWorkbook(filepath.Join(folder, "100.xlsx"), withBlanks(mechanisms(100, 6))),
		writeWorkbook(filepath.Join(folder, "unsized.xlsx"), withoutDrives(withBlanks(mechanisms(1000, 7)))),
		writeCSV(filepath.Join(folder, "traced.csv"), slices.Values(tracedAxis)),
		writeCSV(filepath.Join(folder, "trace.csv"), samples(1_000_000)),
		writeCSV(filepath.Join(folder, "1m.csv"), axes(1_000_000, 3)))
	for i := 0; i < 500 && err == nil; i++ {
		err = writeWorkbook(filepath.Join(folder, "many", fmt.Sprintf("%03d.xlsx", i)), axes(50, uint64(100+i)))
	}
	return err
}
