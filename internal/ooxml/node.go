package ooxml

import (
	"cmp"
	"fmt"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"
)

// Node is an element, or the raw text between elements, of a part that is small
// enough to hold. What is not changed is written back as it was read. The
// methods that only read accept a nil node.
type Node struct {
	Prefix     string // with its colon
	Name       string // empty for raw text, and for the document
	Attributes Attributes
	Children   []*Node
	Raw        []byte
}

// maxNodes keeps a tree to a few hundred MB.
const maxNodes = 1_500_000

// Parse reads a whole part and returns the document node.
func Parse(content []byte) (*Node, error) {
	scanner, count := scanBytes(content), 0
	path := []*Node{{}}
	for scanner.Next() {
		parent := path[len(path)-1]
		if scanner.Kind == End {
			path = path[:len(path)-1]
			continue
		}
		if count++; count > maxNodes {
			return nil, fmt.Errorf("more than %d XML nodes", maxNodes)
		}
		node := &Node{Raw: scanner.Raw}
		if scanner.Kind == Start || scanner.Kind == Empty {
			prefix := scanner.Raw[1 : scanner.nameEnd-len(scanner.Name)]
			node = &Node{Prefix: string(prefix), Name: string(scanner.Name), Attributes: scanner.Attributes()}
		}
		parent.Children = append(parent.Children, node)
		if scanner.Kind == Start {
			path = append(path, node)
		}
	}
	return path[0], scanner.Err()
}

// Fragment parses XML of our own, and gives its elements the prefix of n.
func (n *Node) Fragment(xml string) *Node {
	document, err := Parse([]byte(xml))
	if err != nil {
		panic(fmt.Errorf("fragment %q: %w", xml, err))
	}
	for element := range document.Descendants() {
		element.Prefix = n.Prefix
	}
	return document.Root()
}

// Root returns the first element under n.
func (n *Node) Root() *Node { return n.Child("") }

// All yields the child elements with that name, or all of them for "".
func (n *Node) All(name string) iter.Seq[*Node] {
	return func(yield func(*Node) bool) {
		if n == nil {
			return
		}
		for _, child := range n.Children {
			if child.Name != "" && (name == "" || child.Name == name) && !yield(child) {
				return
			}
		}
	}
}

// Child returns the first child element with that name, or nil.
func (n *Node) Child(name string) *Node {
	for child := range n.All(name) {
		return child
	}
	return nil
}

// Descendants yields every element below n, in document order.
func (n *Node) Descendants() iter.Seq[*Node] {
	return func(yield func(*Node) bool) { n.descend(yield) }
}

func (n *Node) descend(yield func(*Node) bool) bool {
	for child := range n.All("") {
		if !yield(child) || !child.descend(yield) {
			return false
		}
	}
	return true
}

// Get returns the value of an attribute, or "".
func (n *Node) Get(name string) string {
	if n == nil {
		return ""
	}
	return Unescape(n.Attributes.Get(name))
}

// Index returns an attribute as a whole number, or 0.
func (n *Node) Index(name string) int { return max(0, Index([]byte(n.Get(name)))) }

// Is returns an attribute as a boolean.
func (n *Node) Is(name string) bool { return IsTrue([]byte(n.Get(name))) }

// Set sets an attribute.
func (n *Node) Set(name, value string) *Node {
	n.Attributes = n.Attributes.With(name, value)
	return n
}

// SetIndex sets an attribute to a whole number.
func (n *Node) SetIndex(name string, value int) *Node { return n.Set(name, strconv.Itoa(value)) }

// Unset removes an attribute.
func (n *Node) Unset(name string) *Node {
	n.Attributes = n.Attributes.Without(name)
	return n
}

// Text returns the character data directly inside n.
func (n *Node) Text() string {
	if n == nil {
		return ""
	}
	var text strings.Builder
	for _, child := range n.Children {
		if len(child.Raw) > 0 && (child.Raw[0] != '<' || child.Raw[2] == '[') {
			text.WriteString(Unescape(child.Raw))
		}
	}
	return text.String()
}

// SetText replaces the content of n.
func (n *Node) SetText(text string) *Node {
	n.Children = []*Node{{Raw: appendEscaped(nil, text, false)}}
	return n
}

// Add appends a new element with the prefix of n, and returns it.
func (n *Node) Add(name string) *Node { return n.Append(&Node{Prefix: n.Prefix, Name: name}) }

// Append appends a child and returns it.
func (n *Node) Append(child *Node) *Node {
	n.Children = append(n.Children, child)
	return child
}

// Insert adds a child where the schema wants it: before the first child that
// comes later in order.
func (n *Node) Insert(child *Node, order []string) *Node {
	later := order[slices.Index(order, child.Name)+1:]
	at := slices.IndexFunc(n.Children, func(sibling *Node) bool {
		if sibling.Name == "AlternateContent" {
			sibling = sibling.Root().Root()
		}
		return sibling != nil && slices.Contains(later, sibling.Name)
	})
	if at < 0 {
		at = len(n.Children)
	}
	n.Children = slices.Insert(n.Children, at, child)
	return child
}

// Ensure returns the child of that name, and inserts it if need be.
func (n *Node) Ensure(name string, order []string) *Node {
	if child := n.Child(name); child != nil {
		return child
	}
	return n.Insert(&Node{Prefix: n.Prefix, Name: name}, order)
}

// Remove drops the child elements that match, and reports whether there were any.
func (n *Node) Remove(matches func(*Node) bool) bool {
	if n == nil {
		return false
	}
	before := len(n.Children)
	n.Children = slices.DeleteFunc(n.Children, func(child *Node) bool { return child.Name != "" && matches(child) })
	return len(n.Children) < before
}

// Clone returns a deep copy.
func (n *Node) Clone() *Node {
	clone := *n
	clone.Children = make([]*Node, len(n.Children))
	for i, child := range n.Children {
		clone.Children[i] = child.Clone()
	}
	return &clone
}

// AppendXML appends the node with all that it holds.
func (n *Node) AppendXML(xml []byte) []byte {
	return n.appendXML(xml, func(xml []byte) []byte { return xml })
}

// WriteXML does the same in pieces, so that a large part is never held twice.
func (n *Node) WriteXML(w io.Writer) (err error) {
	const piece = 32 << 10
	rest := n.appendXML(nil, func(xml []byte) []byte {
		if len(xml) < piece || err != nil {
			return xml
		}
		_, err = w.Write(xml)
		return xml[:0]
	})
	if err == nil {
		_, err = w.Write(rest)
	}
	return err
}

// appendXML hands what it has so far to drain after each child.
func (n *Node) appendXML(xml []byte, drain func([]byte) []byte) []byte {
	xml = append(xml, n.Raw...)
	if n.Name != "" {
		xml = append(append(append(append(xml, '<'), n.Prefix...), n.Name...), n.Attributes...)
		if len(n.Children) == 0 {
			return append(xml, "/>"...)
		}
		xml = append(xml, '>')
	}
	for _, child := range n.Children {
		xml = drain(child.appendXML(xml, drain))
	}
	if n.Name != "" {
		xml = append(append(append(append(xml, "</"...), n.Prefix...), n.Name...), '>')
	}
	return xml
}

// Chosen returns what a reader that knows no extension takes for an element:
// the fallback of an AlternateContent, or else the element itself.
func Chosen(n *Node) *Node {
	if n.Name != "AlternateContent" {
		return n
	}
	return cmp.Or(n.Child("Fallback").Root(), n.Root().Root(), n)
}
