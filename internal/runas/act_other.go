//go:build !linux

package runas

import "errors"

var errNotLinux = errors.New("that takes Linux")

func (Owner) act(func() error) error { return errNotLinux }
func (Owner) become() error          { return errNotLinux }
