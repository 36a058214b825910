#!/usr/bin/env bash
# Fails if a public package has changed in a way that would break a user of the last release.
# The release's API is kept as export data, so the check needs no git history.
#
# usage: scripts/apidiff.sh                    check the work tree
#        scripts/apidiff.sh --record COMMIT    make a release's API the one to keep; needs git and zip
set -euo pipefail
cd "$(dirname "$0")/.."

module=$(go list -m)
apidiff=$PWD/.tools/apidiff
released=$PWD/tools/apidiff/released.zip
go build -C tools/apidiff -buildvcs=false -o "$apidiff" tool

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if (($# == 2)) && [[ $1 == --record ]]; then
	commit=$(git rev-parse --verify "$2^{commit}")
	git archive "$commit" | tar -x -C "$work"
	cd "$work"
	GOFLAGS=-trimpath "$apidiff" -m -w api.zip "$module"
	# Nobody can import these, so they are free to change.
	zip -q -d api.zip '*/internal/*' '*/cmd/*' '*/scripts/*'
	zip -q -z api.zip <<<"The API of commit $commit"
	mv api.zip "$released"
	exit
elif (($# > 0)); then
	echo "usage: scripts/apidiff.sh [--record COMMIT]" >&2
	exit 2
fi

# apidiff exits with 0 whatever it finds, and names every internal package on standard error.
if ! changes=$("$apidiff" -m -incompatible "$released" "$module" 2>"$work/log"); then
	cat "$work/log" >&2
	exit 1
fi
if [[ -n $changes ]]; then
	printf 'These changes would break users of the released API:\n%s\n' "$changes" >&2
	exit 1
fi
