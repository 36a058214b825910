package refusal

import (
	"errors"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// ErrBusy tells a client to try again.
var ErrBusy = api.Errorf(api.CodeBusy, "it is busy: try again later")

// Newf refuses a request that would be refused again.
func Newf(format string, args ...any) error { return api.Errorf(api.CodeRefused, format, args...) }

// Of refuses with the text of an error that the request caused. It is nil if err is.
func Of(err error) error {
	if err == nil {
		return nil
	}
	return Newf("%v", err)
}

// NotFoundf says that the provider lacks something.
func NotFoundf(format string, args ...any) error {
	return api.Errorf(api.CodeNotFound, format, args...)
}

// IfNotFound replaces a blob.ErrNotFound with NotFoundf, and passes anything else on.
func IfNotFound(err error, format string, args ...any) error {
	if errors.Is(err, blob.ErrNotFound) {
		return NotFoundf(format, args...)
	}
	return err
}
