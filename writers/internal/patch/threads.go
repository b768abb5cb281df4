package patch

import (
	"cmp"
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
)

// removeThreads cuts our text out of notes that the customer has turned into
// threaded comments. A thread with nothing else in it goes; replies stay.
func (n *sheetNotes) removeThreads() error {
	relationship := n.relationships.OfKind("threadedComment")
	name := n.relationships.Target(relationship)
	if !n.document.workbook.Has(name) {
		return nil
	}
	threads, err := n.document.workbook.Tree(name)
	if err != nil {
		return err
	}
	answered, changed := map[string]bool{}, false
	for comment := range threads.Root().All("threadedComment") {
		answered[comment.Get("parentId")] = true
	}
	threads.Root().Remove(func(comment *ooxml.Node) bool {
		text := comment.Child("text").Text()
		from, to := strings.Index(text, signature.NoteStart), strings.LastIndex(text, signature.NoteEnd)
		if from < 0 || to < from {
			return false
		}
		theirs := strings.TrimSpace(text[:from] + text[to+len(signature.NoteEnd):])
		comment.Child("text").SetText(cmp.Or(theirs, "…"))
		comment.Remove(func(child *ooxml.Node) bool { return child.Name == "mentions" }) // they count characters
		goes := theirs == "" && !answered[comment.Get("id")] && comment.Get("parentId") == ""
		changed, n.unthreaded[comment.Get("ref")] = true, n.unthreaded[comment.Get("ref")] || goes
		return goes
	})
	if changed && threads.Root().Child("threadedComment") == nil {
		n.document.unrelate(n.relationships, relationship)
	} else if changed {
		n.document.setTree(name, threads)
	}
	return nil
}
