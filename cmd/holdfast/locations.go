package main

import (
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/operator"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// s3Options say how to reach the buckets that a command names.
type s3Options struct {
	blob.S3Config
	credentialsFile string
}

func (o *s3Options) addFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&o.Endpoint, "s3-endpoint", "", "`URL` of the S3 server (default: AWS_ENDPOINT_URL, or else AWS)")
	flags.StringVar(&o.Region, "s3-region", "", "the bucket's `region` (default: AWS_REGION, or else ask the server)")
	flags.StringVar(&o.credentialsFile, "s3-credentials", "", "`file` in the form of ~/.aws/credentials; AWS_PROFILE picks the profile")
	flags.BoolVar(&o.InstanceRole, "s3-instance-role", false, "take S3 credentials from this machine's metadata service")
	markPathSettings(cmd, "s3-credentials")
	markSettings(cmd, "s3-endpoint", "s3-region", "s3-instance-role")
}

func (o *s3Options) complete(s *settings) (blob.S3Config, error) {
	return operator.CompleteS3(o.S3Config, o.credentialsFile, s.getenv)
}

func isBucket(location string) bool { return strings.HasPrefix(location, "s3://") }

// parseLocation gives a flag's folder as an absolute path, or its bucket as an s3:// URL.
func parseLocation(s *settings, flag, typed string) (string, error) {
	scheme, rest, isURL := strings.Cut(typed, "://")
	switch {
	case isURL && strings.EqualFold(scheme, "s3"):
		return "s3://" + rest, nil
	case isURL:
		return "", fault.Usagef("--%s is a folder or s3://bucket/prefix, not %q; a server's URL goes in --s3-endpoint", flag, typed)
	case s.sources[flag] == fromConfig && !filepath.IsAbs(typed):
		typed = filepath.Join(s.home.Dir, typed)
	}
	return filepath.Abs(typed)
}
