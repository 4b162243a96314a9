name: Tote
uuid: 104d8f6d-9a40-4f9f-b8df-ebae24007fcd
# This format does not allow MIT as a value, so the package is also offered under the most similar allowed licence.
license: cc by
rights_owner: The Tote contributors
