package api

import (
	"errors"
	"fmt"
	"maps"
	"net/http"
	"slices"
)

// What a failed call means. Test for these with errors.Is.
var (
	// ErrNotFound is the provider's word that it lacks a pack, tags, a manifest, a grant or the vault.
	ErrNotFound = errors.New("not found")
	// ErrUnregistered is an ErrNotFound that Register mends: the terms or params are missing.
	ErrUnregistered = errors.New("not registered")
	// ErrUnknownBase is an ErrNotFound: the provider lacks the manifest that an update builds on.
	ErrUnknownBase = errors.New("unknown base")
	// ErrRefused means that the same request would be refused again.
	ErrRefused = errors.New("refused")
	// ErrDenied is an ErrRefused: this account may not do that.
	ErrDenied = errors.New("denied")
	// ErrQuota is an ErrRefused: the owner's quota is used up.
	ErrQuota = errors.New("quota exceeded")
	// ErrStale means that a command does not follow the chain's state, or has expired.
	ErrStale = errors.New("stale command")
	// ErrUnreachable means that the provider gave no answer in time, or can't serve just now.
	ErrUnreachable = errors.New("provider unreachable")
)

// Code is the kind of an Error on the wire.
type Code string

// The codes of version 1.
const (
	CodeNotFound     Code = "not_found"
	CodeUnregistered Code = "unregistered"
	CodeUnknownBase  Code = "unknown_base"
	CodeRefused      Code = "refused"
	CodeTooLarge     Code = "too_large"
	CodeUnsigned     Code = "unsigned"
	CodeSignAgain    Code = "sign_again"
	CodeDenied       Code = "denied"
	CodeQuota        Code = "quota"
	CodeStale        Code = "stale"
	CodeBusy         Code = "busy"
	CodeFull         Code = "full"
	CodeUnavailable  Code = "unavailable"
)

// codeMisrouted is the client's own, for a 404 that is not the provider's. The URL may be wrong,
// or a proxy may have lost its way to the provider for a while.
const codeMisrouted Code = "misrouted"

// ProviderHeader is on every reply of a provider, except those of the first release.
const ProviderHeader = "Holdfast-Provider"

// Codes lists the codes that a provider sends.
func Codes() []Code {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(meanings)), func(code Code) bool { return code == codeMisrouted })
}

var meanings = map[Code]struct {
	status  int
	classes []error
}{
	CodeNotFound:     {http.StatusNotFound, []error{ErrNotFound}},
	CodeUnregistered: {http.StatusNotFound, []error{ErrNotFound, ErrUnregistered}},
	CodeUnknownBase:  {http.StatusNotFound, []error{ErrNotFound, ErrUnknownBase}},
	CodeRefused:      {http.StatusBadRequest, []error{ErrRefused}},
	CodeTooLarge:     {http.StatusRequestEntityTooLarge, []error{ErrRefused}},
	CodeUnsigned:     {http.StatusUnauthorized, []error{ErrRefused, ErrDenied}},
	CodeSignAgain:    {http.StatusUnauthorized, []error{ErrRefused, ErrDenied}},
	CodeDenied:       {http.StatusForbidden, []error{ErrRefused, ErrDenied}},
	CodeQuota:        {http.StatusForbidden, []error{ErrRefused, ErrQuota}},
	CodeStale:        {http.StatusConflict, []error{ErrStale}},
	CodeBusy:         {http.StatusTooManyRequests, []error{ErrUnreachable}},
	CodeFull:         {http.StatusInsufficientStorage, []error{ErrRefused}},
	CodeUnavailable:  {http.StatusServiceUnavailable, []error{ErrUnreachable}},
	codeMisrouted:    {http.StatusNotFound, []error{ErrRefused, ErrUnreachable}},
}

// Error is the JSON body of every reply but a success.
type Error struct {
	Code    Code   `json:"code"`
	Message string `json:"message"`
}

// Errorf makes an Error.
func Errorf(code Code, format string, args ...any) *Error {
	return &Error{code, fmt.Sprintf(format, args...)}
}

// Refusef refuses a request that would be refused again.
func Refusef(format string, args ...any) error { return Errorf(CodeRefused, format, args...) }

// Refuse refuses with the text of an error that the request caused. It is nil if err is.
func Refuse(err error) error {
	if err == nil {
		return nil
	}
	return Refusef("%v", err)
}

func (e *Error) Error() string { return e.Message }

// Unwrap lists the error's classes. A code from a later release counts as a refusal.
func (e *Error) Unwrap() []error {
	if meaning, known := meanings[e.Code]; known {
		return meaning.classes
	}
	return []error{ErrRefused}
}

// Status is the HTTP status that goes with the error.
func (e *Error) Status() int { return meanings[e.Code].status }
