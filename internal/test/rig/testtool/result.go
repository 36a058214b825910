package testtool

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"
)

// Result is what a process printed, and its exit code: -1 if a signal ended it.
type Result struct {
	Stdout, Stderr string
	Code           int

	t       testing.TB
	command string
}

func (r Result) String() string {
	return fmt.Sprintf("%s\nexit code %d\nstdout: %s\nstderr: %s", r.command, r.Code, tail(r.Stdout), tail(r.Stderr))
}

func tail(text string) string { return text[max(0, len(text)-4000):] }

// Expect fails the test unless the exit code is code and stderr holds each of the phrases.
func (r Result) Expect(code int, phrases ...string) Result {
	r.t.Helper()
	if r.Code != code {
		r.t.Fatalf("want exit code %d: %s", code, r)
	}
	for _, phrase := range phrases {
		if !strings.Contains(r.Stderr, phrase) {
			r.t.Fatalf("want %q on stderr: %s", phrase, r)
		}
	}
	return r
}

// Objects parses stdout, and fails the test unless every line is one JSON object.
func (r Result) Objects() []Object {
	r.t.Helper()
	var objects []Object
	for line := range strings.Lines(r.Stdout) {
		object, err := parseObject(line)
		if err != nil {
			r.t.Fatalf("line %q: %v: %s", line, err, r)
		}
		objects = append(objects, object)
	}
	return objects
}

// Last returns the last of Objects, and fails the test if there is none.
func (r Result) Last() Object {
	r.t.Helper()
	objects := r.Objects()
	if len(objects) == 0 {
		r.t.Fatalf("want JSON on stdout: %s", r)
	}
	return objects[len(objects)-1]
}

// Object is one line of --json output.
type Object map[string]any

func parseObject(line string) (Object, error) {
	if !strings.HasPrefix(line, "{") || !json.Valid([]byte(line)) {
		return nil, errors.New("not one JSON object")
	}
	decoder := json.NewDecoder(strings.NewReader(line))
	decoder.UseNumber()
	var object Object
	err := decoder.Decode(&object)
	return object, err
}

// Text returns a field as text, or "" if it is missing.
func (o Object) Text(key string) string {
	if o[key] == nil {
		return ""
	}
	return fmt.Sprint(o[key])
}

// Int returns a field that is a whole number. It panics on any other, since a made-up value could
// satisfy a test's bound.
func (o Object) Int(key string) int64 {
	number, _ := o[key].(json.Number)
	value, err := number.Int64()
	if err != nil {
		panic(fmt.Sprintf("field %q of %v is not a whole number", key, o))
	}
	return value
}
