package display

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// MaxLabel is how many characters a label may have.
const MaxLabel = 80

// ParseLabel checks a name that a user has chosen for people to read. It evens out the spaces and composes the
// accents, so that two which look alike are found by one search.
func ParseLabel(text string) (string, error) {
	if !utf8.ValidString(text) {
		return "", errors.New("it is not UTF-8 text")
	}
	for _, r := range strings.TrimSpace(text) {
		if unseen(r) {
			return "", fmt.Errorf("it has the invisible character %U, which could hide or reorder the text around it", r)
		}
	}
	label := tidy(text)
	if length := utf8.RuneCountInString(label); !strings.ContainsFunc(label, standsAlone) {
		return "", errors.New("it is empty")
	} else if length > MaxLabel {
		return "", fmt.Errorf("it has %d characters, and the most is %d", length, MaxLabel)
	}
	return label, nil
}

// Label makes a label of text that someone else wrote, and that must not be refused. It marks each character that
// ParseLabel would refuse, and cuts off what is too long.
func Label(text string) string {
	label := []rune(strings.Map(func(r rune) rune {
		if unseen(r) {
			return utf8.RuneError
		}
		return r
	}, tidy(text)))
	if len(label) > MaxLabel {
		label = append(label[:MaxLabel-1], '…')
	}
	if !strings.ContainsFunc(string(label), standsAlone) {
		return ""
	}
	return string(label)
}

// unseen also knows the fillers and the blank of Braille, which count as letters or symbols.
func unseen(r rune) bool {
	return invisible(r) || unicode.Is(unicode.Other_Default_Ignorable_Code_Point, r) || r == '\u2800'
}

func standsAlone(r rune) bool { return !unicode.IsMark(r) && r != ' ' }

// Quoted sets a label off from a sentence around it, which it then can't seem to continue.
func Quoted(label string) string { return strconv.QuoteToGraphic(label) }

func tidy(text string) string { return norm.NFC.String(strings.Join(strings.Fields(text), " ")) }
