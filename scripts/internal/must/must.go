// Package must ends a script's run at its first failure, since no script has anything to go on with.
// Deferred calls still run, so servers stop and temporary folders go.
package must

import "fmt"

type failure struct{ error }

// Do ends the run unless err is nil.
func Do(err error) {
	if err != nil {
		panic(failure{err})
	}
}

// Get is Do for a call that also returns a value.
func Get[T any](value T, err error) T {
	Do(err)
	return value
}

// Hold ends the run with a message unless the condition holds.
func Hold(condition bool, format string, args ...any) {
	if !condition {
		Do(fmt.Errorf(format, args...))
	}
}

// Catch must be deferred. It makes the failure that ended the run its function's error.
func Catch(err *error) {
	switch cause := recover().(type) {
	case nil:
	case failure:
		*err = cause.error
	default:
		panic(cause)
	}
}
