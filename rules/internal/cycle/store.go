package cycle

// Store lends memory to the cycles of a load that is tried and then dropped. A search
// tries many, and would else spend a third of its time on their garbage.
type Store struct{ phases []Phase }

// New returns an empty cycle with room for so many phases. With a nil store, it lasts.
func (s *Store) New(size int) Cycle {
	if s == nil {
		return make(Cycle, 0, size)
	}
	if len(s.phases)+size > cap(s.phases) {
		s.phases = make([]Phase, 0, 2*cap(s.phases)+size)
	}
	start := len(s.phases)
	s.phases = s.phases[:start+size]
	return s.phases[start:start:len(s.phases)]
}

// Reset takes back all that was lent.
func (s *Store) Reset() { s.phases = s.phases[:0] }
