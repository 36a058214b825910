package main

import (
	"regexp"
	"slices"
	"strings"
)

// lineWidth is the most columns in a line for people.
const lineWidth = 120

// lastColumn matches what stands before a line's last column, such as a flag before its description.
var lastColumn = regexp.MustCompile(`^ *(?:\S(?:.{0,50}?\S)?? {2,})?`)

// wrap breaks lines between words so that they fit width. A word that is longer, such as a path, stays whole.
func wrap(text string, width int) string {
	var wrapped []string
	for line := range strings.SplitSeq(text, "\n") {
		indent, ending := len([]rune(lastColumn.FindString(line))), ""
		if strings.HasPrefix(line, "  holdfast ") {
			indent, ending = 4, ` \` // An example must still work when it is pasted.
		}
		rest := []rune(line)
		for len(rest) > width {
			at := breakPoint(rest, indent, width-len(ending))
			if at < 0 {
				break
			}
			wrapped = append(wrapped, strings.TrimRight(string(rest[:at]), " ")+ending)
			rest = []rune(strings.Repeat(" ", indent) + strings.TrimLeft(string(rest[at:]), " "))
		}
		wrapped = append(wrapped, string(rest))
	}
	return strings.Join(wrapped, "\n")
}

// breakPoint returns the last space after indent that lets the line fit, or else the first one, or -1.
func breakPoint(line []rune, indent, width int) int {
	for at := width; at > indent; at-- {
		if line[at] == ' ' {
			return at
		}
	}
	from := min(max(width, indent+1), len(line))
	if at := slices.Index(line[from:], ' '); at >= 0 {
		return from + at
	}
	return -1
}
