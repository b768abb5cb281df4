package markup

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
)

// look is what CSS says of an element that bears on its meaning. An empty value is not said.
type look struct{ format, decoration, display, alignment string }

// over lets the look win against a weaker one.
func (l look) over(weaker look) look {
	return look{
		cmp.Or(l.format, weaker.format), cmp.Or(l.decoration, weaker.decoration),
		cmp.Or(l.display, weaker.display), cmp.Or(l.alignment, weaker.alignment),
	}
}

func (l look) isStruck() bool { return strings.Contains(l.decoration, "line-through") }

func (l look) isHidden() bool { return strings.HasPrefix(l.display, "none") }

var (
	cssComment     = regexp.MustCompile(`(?s)/\*.*?\*/|<!--|-->`)
	cssRule        = regexp.MustCompile(`([^{}]+)\{([^{}]*)\}`)
	cssDeclaration = regexp.MustCompile(`([\w-]+)\s*:\s*("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?:\\.|[^;\\])*)`)
	cssEscape      = regexp.MustCompile(`\\([0-9A-F]{4}|.)`)
)

func parseLook(declarations string) (l look) {
	for _, match := range cssDeclaration.FindAllStringSubmatch(declarations, -1) {
		value := strings.TrimSpace(match[2])
		switch strings.ToLower(match[1]) {
		case "mso-number-format":
			l.format = unquote(value)
		case "text-decoration", "text-decoration-line":
			l.decoration = strings.ToLower(value)
		case "text-line-through":
			if !strings.EqualFold(value, "none") {
				l.decoration = "line-through"
			}
		case "display":
			l.display = strings.ToLower(value)
		case "vertical-align":
			l.alignment = strings.ToLower(value)
		}
	}
	return l
}

func unquote(value string) string {
	if len(value) > 1 && strings.ContainsAny(value[:1], `"'`) {
		value = value[1 : len(value)-1]
	}
	return cssEscape.ReplaceAllStringFunc(value, func(escape string) string {
		if code, err := strconv.ParseUint(escape[1:], 16, 16); err == nil && len(escape) == 5 {
			return string(rune(code))
		}
		return escape[1:]
	})
}

// styleSheet holds looks by a simple selector: a tag, a class, both, or an id.
type styleSheet map[string]look

// add takes a selector by its last step, if that has a class or an id.
func (s styleSheet) add(css string) {
	for _, rule := range cssRule.FindAllStringSubmatch(cssComment.ReplaceAllString(css, ""), -1) {
		declared := parseLook(rule[2])
		for selector := range strings.SplitSeq(strings.ToLower(rule[1]), ",") {
			steps := strings.Fields(selector)
			if len(steps) == 1 || (len(steps) > 1 && strings.ContainsAny(steps[len(steps)-1], ".#")) {
				s[steps[len(steps)-1]] = declared.over(s[steps[len(steps)-1]])
			}
		}
	}
}

func (s styleSheet) lookOf(element *html.Node) look {
	l := s[element.Data]
	for class := range strings.FieldsSeq(strings.ToLower(attribute(element, "class"))) {
		l = s[element.Data+"."+class].over(s["."+class]).over(l)
	}
	if id := attribute(element, "id"); id != "" {
		l = s["#"+strings.ToLower(id)].over(l)
	}
	if has(element, "hidden") {
		l.display = "none"
	}
	if own := attribute(element, "style"); own != "" {
		l = parseLook(own).over(l)
	}
	return l
}

func attribute(element *html.Node, key string) string {
	for _, a := range element.Attr {
		if a.Key == key {
			return a.Val
		}
	}
	return ""
}

func has(element *html.Node, key string) bool {
	return slices.ContainsFunc(element.Attr, func(a html.Attribute) bool { return a.Key == key })
}
