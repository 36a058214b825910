package fault

import (
	"cmp"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// hexComplaint matches what go-ethereum says of a bad address or hash, which has no type to look for.
var hexComplaint = regexp.MustCompile(`hex string has length (\d+), want (\d+) for [\w.]+`)

// Message is the text of err, with the complaints of Go's parsers put into plain words wherever they are wrapped,
// and each remedy in the caller's wording.
func Message(err error, wording map[Remedy]string) string {
	return hexComplaint.ReplaceAllString(reword(err.Error(), err, wording), "a value has $1 hexadecimal digits instead of $2")
}

func reword(text string, cause error, wording map[Remedy]string) string {
	if cause == nil {
		return text
	}
	if plain := cmp.Or(plainly(cause), worded(cause, wording)); plain != "" {
		return strings.ReplaceAll(text, cause.Error(), plain)
	}
	if joined, ok := cause.(interface{ Unwrap() []error }); ok {
		for _, inner := range joined.Unwrap() {
			text = reword(text, inner, wording)
		}
		return text
	}
	return reword(text, errors.Unwrap(cause), wording)
}

// worded returns "" unless err itself is a remedy that has a wording.
func worded(err error, wording map[Remedy]string) string {
	switch err := err.(type) { //nolint:errorlint // reword does the unwrapping.
	case Remedy:
		return strings.Replace(wording[err], "%s", "", 1)
	case remedyFor:
		return strings.Replace(wording[err.Remedy], "%s", " "+err.subject, 1)
	}
	return ""
}

// plainly returns "" unless err itself is a parser's.
func plainly(err error) string {
	switch err := err.(type) { //nolint:errorlint // reword does the unwrapping.
	case *json.SyntaxError:
		if strings.HasPrefix(err.Error(), "unexpected end") {
			return "the text is cut short"
		}
		return fmt.Sprintf("the text is not JSON from byte %d on", err.Offset)
	case *json.UnmarshalTypeError:
		if err.Field == "" {
			return "the text holds something else"
		}
		return fmt.Sprintf("the value of %q is malformed", err.Field[strings.LastIndexByte(err.Field, '.')+1:])
	case *strconv.NumError:
		if errors.Is(err, strconv.ErrRange) {
			return fmt.Sprintf("the number %s is too large", err.Num)
		}
		return fmt.Sprintf("%q is not a number", err.Num)
	case *time.ParseError:
		return fmt.Sprintf("%q is not a time", err.Value)
	case hex.InvalidByteError:
		return fmt.Sprintf("%q is not a hexadecimal digit", rune(err))
	case *url.Error:
		if err.Op == "parse" {
			return "the URL is malformed" // It may hold a secret.
		}
	}
	if strings.HasPrefix(err.Error(), "illegal base64 data") {
		return "a value is malformed"
	}
	return ""
}
