package blob

import (
	"errors"
	"os"
	"testing"
)

func TestTheKernelsFullDiskIsErrFull(t *testing.T) {
	if err := diskError("write", "key", os.WriteFile("/dev/full", []byte("x"), 0o600)); !errors.Is(err, ErrFull) {
		t.Errorf("got %v", err)
	}
}
