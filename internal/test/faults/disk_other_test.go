//go:build !linux

package faults

import (
	"errors"
	"testing"
)

func mountDisk(testing.TB, string) error         { return errors.ErrUnsupported }
func mountVolatileDisk(testing.TB, string) error { return errors.ErrUnsupported }
func cutPower(string) error                      { return errors.ErrUnsupported }
func syncDisk(string) error                      { return errors.ErrUnsupported }
func squeezeDisk(string, uint64) error           { return errors.ErrUnsupported }
func relieveDisk(string) error                   { return errors.ErrUnsupported }
func limitWrites(int, uint64) error              { return errors.ErrUnsupported }
