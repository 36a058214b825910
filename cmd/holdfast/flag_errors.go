package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/holdfast-audit/holdfast/internal/display"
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

// explainArgumentCount shows the command's form in place of cobra's count, which has no type to look for.
func explainArgumentCount(cmd *cobra.Command, args []string, err error) error {
	if err == nil || !strings.Contains(err.Error(), "arg(s)") {
		return err
	}
	return fmt.Errorf("expected %s %s, and got %s", cmd.Parent().CommandPath(), cmd.Use, display.Count(len(args), "argument"))
}
