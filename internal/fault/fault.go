// Package fault classifies errors by what the user should conclude from them.
package fault

import (
	"errors"
	"fmt"
)

// The classes that have an exit code of their own.
var (
	ErrUsage     = errors.New("wrong usage")
	ErrIntegrity = errors.New("integrity failure")
	ErrPartial   = errors.New("some files could not be read")
)

// classified adds a class to an error without adding to its message.
type classified struct{ cause, class error }

func (c classified) Error() string   { return c.cause.Error() }
func (c classified) Unwrap() []error { return []error{c.cause, c.class} }

// Usagef reports a command or argument that makes no sense.
func Usagef(format string, args ...any) error {
	return classified{fmt.Errorf(format, args...), ErrUsage}
}

// Integrityf reports data that did not verify, or an audit that failed or was missed.
func Integrityf(format string, args ...any) error {
	return classified{fmt.Errorf(format, args...), ErrIntegrity}
}

// Partialf reports a version that was stored without some of its files.
func Partialf(format string, args ...any) error {
	return classified{fmt.Errorf(format, args...), ErrPartial}
}
