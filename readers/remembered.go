package readers

import (
	"context"
	"slices"
	"strings"
)

// Remembered holds the meanings of a customer's columns. They apply to a list with just these headers.
type Remembered struct {
	Headers []string // as [Labels] returns them
	Map     []Mapping
}

// Labels returns the customer's own headers in a file, sorted. No mapping or answer changes them.
func Labels(ctx context.Context, path string) (labels []string, err error) {
	s, _ := Options{}.compile() // no option can be wrong
	src, err := openSource(ctx, path, "", s)
	if err != nil {
		return nil, err
	}
	for _, sh := range src.sheets {
		if labels = append(labels, sh.labels...); sh.hasTables || sh.Ours {
			continue
		}
		for _, h := range unrecognised(sh).Headers {
			labels = append(labels, h.Text)
		}
	}
	for i, label := range labels {
		labels[i] = strings.Join(strings.Fields(label), " ")
	}
	slices.Sort(labels)
	return slices.Compact(labels), src.Close()
}

// recall returns the remembered meanings for a file, as answers that its own sheet of questions wins over.
func recall(ctx context.Context, path string, all []Remembered) (answers []Answer, err error) {
	if len(all) == 0 {
		return nil, nil
	}
	labels, err := Labels(ctx, path)
	for _, r := range all {
		for i := 0; i < len(r.Map) && slices.Equal(slices.Sorted(slices.Values(r.Headers)), labels); i++ {
			answers = append(answers,
				Answer{Kind: ForColumn, Subject: r.Map[i].Header, Text: r.Map[i].Column, Source: OnSheet})
		}
	}
	return answers, err
}
