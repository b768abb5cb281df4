// Package catalog holds the ratings, shaft loads and family constants of
// STOBER's planetary geared motors, and reads their type designations.
package catalog

import (
	"cmp"
	"embed"
	"fmt"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/gocarina/gocsv"
)

// BuiltinSource is the [Rating.Source] of every built-in row.
const BuiltinSource = "442437 (2017)"

// Edition names the printed catalog behind the built-in ratings.
const Edition = "STOBER ID " + BuiltinSource

//go:embed data/*.csv
var data embed.FS

// Catalog is a set of rating rows. It is safe for concurrent use.
type Catalog struct {
	ratings   []*Rating
	windings  map[ratedPair][]*Rating
	listed    map[string]Drive // by the catalog's spelling
	names     []string         // the keys of listed, in catalog order
	hints     hintCache
	parsed    sync.Map // the Drive of each other spelling
	spellings atomic.Int32
}

type ratedPair struct{ gear, motor string }

// Drive is a designation with its rating rows, one for each winding. It may
// have none. A ventilated motor without a row has that of its convection twin.
type Drive struct {
	Designation
	Name    string
	Ratings []*Rating
}

// Builtin returns the embedded catalog.
func Builtin() *Catalog { return builtin() }

var builtin = sync.OnceValue(func() *Catalog {
	var records []Record
	must(gocsv.UnmarshalBytes(embedded("drives.csv"), &records))
	ratings := make([]*Rating, len(records))
	for i, record := range records {
		var err error
		ratings[i], err = record.Rating()
		must(err)
	}
	return new(Catalog).With(ratings...)
})

type constantTables struct {
	families     []*Family
	shafts       []*Shaft
	motors       []motor
	efficiencies []efficiency
}

var tables = sync.OnceValue(func() (t constantTables) {
	must(gocsv.UnmarshalBytes(embedded("families.csv"), &t.families))
	must(gocsv.UnmarshalBytes(embedded("shaft_loads.csv"), &t.shafts))
	must(gocsv.UnmarshalBytes(embedded("motors.csv"), &t.motors))
	must(gocsv.UnmarshalBytes(embedded("efficiencies.csv"), &t.efficiencies))
	return t
})

func embedded(name string) []byte {
	content, err := data.ReadFile("data/" + name)
	must(err)
	return content
}

func must(err error) {
	if err != nil {
		panic(fmt.Errorf("embedded catalog: %w", err))
	}
}

// Families lists the supported families.
func Families() []*Family { return slices.Clone(tables().families) }

// With returns a catalog that also holds the given rows. A row replaces an
// earlier one for the same gear, motor and rated speed.
func (c *Catalog) With(added ...*Rating) *Catalog {
	all := slices.Concat(c.ratings, added)
	place := make(map[*Rating]int, len(all))
	next := &Catalog{windings: make(map[ratedPair][]*Rating, len(all)), listed: make(map[string]Drive, len(all))}
	for _, rating := range all {
		pair := ratedPair{rating.ratedGear, rating.Motor}
		windings := next.windings[pair]
		if i := slices.IndexFunc(windings, rating.SameRow); i >= 0 {
			place[rating] = place[windings[i]]
			next.ratings[place[rating]], windings[i] = rating, rating
			continue
		}
		next.windings[pair], place[rating] = append(windings, rating), len(next.ratings)
		next.ratings = append(next.ratings, rating)
	}
	for _, rating := range next.ratings {
		name := rating.String()
		if _, seen := next.listed[name]; !seen {
			next.listed[name] = next.drive(rating.Designation)
			next.names = append(next.names, name)
		}
	}
	return next
}

// SameRow reports whether both rate the same gear, motor and winding.
func (r *Rating) SameRow(other *Rating) bool {
	return r.ratedGear == other.ratedGear && r.Motor == other.Motor && r.N1N == other.N1N
}

// Ratings lists all rows in catalog order.
func (c *Catalog) Ratings() []*Rating { return slices.Clone(c.ratings) }

// Find parses a designation and looks up its rows. It fails as [Parse] does.
func (c *Catalog) Find(text string) (Drive, error) {
	const maxSpellings = 10_000
	if drive, ok := c.listed[text]; ok {
		return drive, nil
	}
	if known, ok := c.parsed.Load(text); ok {
		drive, _ := known.(Drive)
		return drive, nil
	}
	designation, err := Parse(text)
	if err != nil {
		return Drive{}, err
	}
	drive := c.drive(designation)
	if c.spellings.Load() < maxSpellings {
		c.spellings.Add(1)
		c.parsed.Store(strings.Clone(text), drive)
	}
	return drive, nil
}

func (c *Catalog) drive(d Designation) Drive {
	ratings := slices.Clone(c.windings[ratedPair{d.ratedGear, d.Motor}])
	if d.Ventilated() {
		for _, twin := range c.windings[ratedPair{d.ratedGear, d.convectionMotor()}] {
			if !slices.ContainsFunc(ratings, func(own *Rating) bool { return own.N1N == twin.N1N }) {
				ratings = append(ratings, twin)
			}
		}
	}
	slices.SortFunc(ratings, func(a, b *Rating) int { return cmp.Compare(a.N1N, b.N1N) })
	return Drive{Designation: d, Name: d.String(), Ratings: ratings}
}

// IsBuiltin tells the rows that come with the program from added ones.
func (r *Rating) IsBuiltin() bool { return builtinRows()[r] }

var builtinRows = sync.OnceValue(func() map[*Rating]bool {
	rows := map[*Rating]bool{}
	for _, r := range Builtin().Ratings() {
		rows[r] = true
	}
	return rows
})
