package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// explainFlagError puts pflag's complaint about a value into plain words.
func explainFlagError(_ *cobra.Command, err error) error {
	if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		flag := invalid.GetFlag()
		return fmt.Errorf("invalid argument %q for --%s: %w", invalid.GetValue(), flag.Name, explainValue(flag, invalid.Unwrap()))
	}
	return err
}

// explainValue says what a flag of one of pflag's own types takes. Holdfast's types say so themselves.
func explainValue(flag *pflag.Flag, err error) error {
	kind := flag.Value.Type()
	_, fromStrconv := errors.AsType[*strconv.NumError](err)
	switch {
	case kind == "stringSlice":
		return errors.New("expected words with commas between them, and no stray quote")
	case !fromStrconv:
		return err
	case errors.Is(err, strconv.ErrRange):
		return errors.New("the number is too large")
	case kind == "bool":
		return errors.New("expected true or false")
	case strings.HasPrefix(kind, "uint"):
		return errors.New("expected a whole number, 0 or more")
	case strings.HasPrefix(kind, "float"):
		return errors.New("expected a number")
	}
	return errors.New("expected a whole number")
}
